using System.Text.RegularExpressions;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace TestSupport;

/// <summary>Uses a site as a browser without scripts does, and notes all that it is shown.</summary>
public sealed partial class Visitor(Uri site) : IDisposable
{
    private readonly HttpClient _client = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false }) { BaseAddress = site };
    private string _url = "/";

    /// <summary>Each request with its answer. Antiforgery tokens, which differ each time, are left out.</summary>
    public List<string> Seen { get; } = [];

    /// <summary>The body of the last answer.</summary>
    public string Page { get; private set; } = "";

    public int Status { get; private set; }

    public string? Language { get; init; }

    public Task OpenAsync(string url) => SendAsync(url, null);

    /// <summary>Changes fields of a form on the page, given as <c>name=text</c>, and sends it. A checkbox is ticked by <c>true</c>.</summary>
    public Task SubmitAsync(string selector, params string[] changes)
    {
        var form = Assert.IsAssignableFrom<IHtmlFormElement>(new HtmlParser().ParseDocument(Page).QuerySelector(selector));
        foreach (var change in changes.Select(change => change.Split('=', 2)))
        {
            Change(form.Elements.First(control => control.GetAttribute("name") == change[0]), change[1]);
        }

        var fields = from control in form.Elements
                     let name = control.GetAttribute("name")
                     let text = TextOf(control)
                     where name is not null && text is not null
                     select KeyValuePair.Create(name, text);
        Assert.Equal("post", form.GetAttribute("method"));
        return SendAsync(form.GetAttribute("action") ?? _url, new FormUrlEncodedContent(fields));
    }

    public Task PostAsync(string url) => SendAsync(url, new FormUrlEncodedContent([]));

    public void Dispose() => _client.Dispose();

    private static void Change(IHtmlElement control, string text)
    {
        switch (control)
        {
            case IHtmlInputElement { Type: "checkbox" } box:
                box.IsChecked = text == "true";
                break;
            case IHtmlSelectElement select:
                select.Value = text;
                break;
            default:
                control.SetAttribute("value", text);
                break;
        }
    }

    private static string? TextOf(IHtmlElement control) => control switch
    {
        IHtmlInputElement { Type: "checkbox", IsChecked: false } => null,
        IHtmlSelectElement select => select.Value ?? select.Options[0].Value,
        IHtmlInputElement => control.GetAttribute("value") ?? "",
        _ => null,
    };

    [GeneratedRegex(@"CfDJ8[\w-]+")]
    private static partial Regex Token();

    private async Task SendAsync(string url, HttpContent? form)
    {
        using var request = new HttpRequestMessage(form is null ? HttpMethod.Get : HttpMethod.Post, url) { Content = form };
        request.Headers.Add("Accept-Language", Language ?? "en-US");
        using var response = await _client.SendAsync(request);
        (_url, Status, Page) = (url, (int)response.StatusCode, await response.Content.ReadAsStringAsync());

        var next = response.Headers.Location is { IsAbsoluteUri: true } whole ? whole.PathAndQuery : response.Headers.Location?.ToString();
        Seen.Add($"{request.Method} {url}: {Status} {next} {response.Content.Headers.ContentType}\n{Token().Replace(Page, "token")}");
        if (next is not null)
        {
            await SendAsync(next, null);
        }
    }
}
