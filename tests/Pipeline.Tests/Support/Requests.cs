namespace Pipeline.Tests;

public static class Requests
{
    /// <summary>Sends a request such as <c>"POST /cart/"</c>. A bare path is a GET.</summary>
    public static Task<Answer> AskAsync(this TestApp app, string request, params string[] headers) =>
        Answer.ReadAsync(request.Split(' ', 2) is [var method, var target] ? app.SendAsync(method, target, null, headers) : app.GetAsync(request, headers));

    public static Task<Answer> PostAsync(this TestApp app, string target, HttpContent content, params string[] headers) =>
        Answer.ReadAsync(app.SendAsync("POST", target, content, headers));

    public static Task<Answer> AskAsync(this HttpClient browser, string target) => Answer.ReadAsync(browser.GetAsync(target));
}
