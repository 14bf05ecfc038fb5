using System.Text;

namespace UrlFramework.Generators.Routing;

/// <summary>Replaces <c>[controller]</c>, <c>[action]</c> and <c>[area]</c>.</summary>
internal static class TemplateTokens
{
    /// <summary>
    /// The template with its tokens replaced. <c>[[</c> and <c>]]</c> stand for brackets, as in MVC; unlike there, a regex
    /// may also use them single.
    /// </summary>
    public static string Replace(string template, Func<string, string?> valueOf, out string? error)
    {
        error = null;
        if (!template.Contains('['))
        {
            return template;
        }

        var doubles = template.Contains("[[");
        var text = new StringBuilder();
        var inParameter = false;
        for (var at = 0; at < template.Length; at++)
        {
            var current = template[at];
            var isDoubled = at + 1 < template.Length && template[at + 1] == current;
            if (isDoubled && (current is '{' or '}' || (doubles && current is '[' or ']')))
            {
                text.Append(current, current is '{' or '}' ? 2 : 1);
                at++;
            }
            else if (current == '[' && !inParameter)
            {
                var close = template.IndexOf(']', at);
                var token = close < 0 ? null : template.Substring(at + 1, close - at - 1).ToLowerInvariant();
                if (token is null || valueOf(token) is not { } value)
                {
                    error = token == "area"
                        ? "it uses [area], and the controller has no [Area]"
                        : "its tokens are [controller], [action] and [area]; write '[[' for a bracket";
                    return template;
                }

                text.Append(value.Replace("{", "{{").Replace("}", "}}"));
                at = close;
            }
            else
            {
                inParameter = current == '{' || (inParameter && current != '}');
                text.Append(current);
            }
        }

        return text.ToString();
    }
}
