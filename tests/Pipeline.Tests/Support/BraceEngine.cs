using System.Text.RegularExpressions;

namespace Pipeline.Tests;

/// <summary>A template engine that replaces words in braces.</summary>
public sealed partial class BraceEngine : ITemplateEngine
{
    public string Extension => "brace";

    public async ValueTask RenderAsync(TemplatePage page, TextWriter output)
    {
        await Task.Yield();
        await output.WriteAsync(Word().Replace(page.Source, word => Expand(page, word.Groups[1].Value)));
    }

    private static string Expand(TemplatePage page, string word)
    {
        if (word == "bare")
        {
            page.Layout = null;
        }

        return word switch
        {
            "model" => WebUtility.HtmlEncode($"{page.Model}"),
            "name" => page.Name,
            "link" => page.UrlFor("brace_index"),
            _ => page.FindSource(word) ?? WebUtility.HtmlEncode($"{page.ViewData[word]}"),
        };
    }

    [GeneratedRegex(@"\{(.+?)\}")]
    private static partial Regex Word();
}
