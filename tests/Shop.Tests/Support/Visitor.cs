using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace Shop.Tests.Support;

/// <summary>An HTTP client that posts forms and reads pages.</summary>
public sealed class Visitor(HttpClient client) : IDisposable
{
    public const string AdminPassword = "only for these tests";

    public HttpClient Client { get; } = client;

    public async Task<Answer> GetAsync(string url, string accept = "text/html")
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, url) { Headers = { { "Accept", accept } } };
        return await Answer.ReadAsync(Client.SendAsync(request));
    }

    /// <summary>Posts fields written as <c>name=value</c>. A later one replaces an earlier one of its name.</summary>
    public Task<Answer> PostAsync(string url, params string[] fields) => Answer.ReadAsync(Client.PostAsync(url, new FormUrlEncodedContent(
        fields.Select(field => field.Split('=', 2)).GroupBy(pair => pair[0]).ToDictionary(group => group.Key, group => group.Last()[1]))));

    public Task<Answer> SignInAsync(string name, string password) => PostAsync("/account/sign_in/", $"name={name}", $"password={password}");

    public Task<Answer> RegisterAsync(string name) => PostAsync("/account/register/", $"name={name}", "password=a long password");

    public Task<Answer> CheckOutAsync() => PostAsync("/order/checkout/", "name=A Buyer", "street=1 High Street", "postcode=12345", "city=Town");

    public void Dispose() => Client.Dispose();
}

/// <summary>A response that has been read.</summary>
public sealed record Answer(int Status, string? MediaType, string? Location, string Body)
{
    public IDocument Page => field ??= new HtmlParser().ParseDocument(Body);

    public string[] Flash => Texts(".flash");

    public static async Task<Answer> ReadAsync(Task<HttpResponseMessage> pending)
    {
        using var response = await pending;
        var body = await response.Content.ReadAsStringAsync();
        return new Answer((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType, response.Headers.Location?.OriginalString, body);
    }

    public string[] Texts(string selector) => [.. Page.QuerySelectorAll(selector).Select(element => element.TextContent.Trim())];

    public string Text(string selector) => Assert.Single(Texts(selector));

    public string[] Attributes(string selector, string name) => [.. Page.QuerySelectorAll(selector).Select(element => element.GetAttribute(name)).OfType<string>()];
}
