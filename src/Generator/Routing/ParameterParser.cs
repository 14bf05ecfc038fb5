namespace UrlFramework.Generators.Routing;

/// <summary>Parses what stands between a parameter's braces: <c>*name:constraint(argument)=default?</c>.</summary>
internal static class ParameterParser
{
    /// <summary>Adds the parameter to <paramref name="parts"/>, or returns why it is malformed.</summary>
    public static string? Parse(string text, List<Part> parts)
    {
        var stars = text switch { ['*', '*', ..] => 2, ['*', ..] => 1, _ => 0 };
        var isOptional = text is [.., '?'];
        var body = text.Substring(stars, text.Length - stars - (isOptional ? 1 : 0));

        // The first character belongs to the name, whatever it is.
        var at = body.Length > 0 && body.IndexOfAny([':', '='], 1) is >= 0 and var end ? end : body.Length;
        var name = body.Substring(0, at);

        // ASP.NET Core reads the name's last character again, as the possible start of a constraint or a default.
        List<string> constraints = [];
        if (at < body.Length && body[at - 1] is ':' or '=')
        {
            at--;
        }
        else if (at < body.Length && body[at - 1] == '(')
        {
            at = EndOfConstraint(body, name.Length - 1);
            constraints.Add(body.Substring(name.Length - 1, at - name.Length + 1));
        }

        while (at < body.Length && body[at] == ':')
        {
            var start = at + 1;
            at = EndOfConstraint(body, start);
            if (at > start)
            {
                constraints.Add(body.Substring(start, at - start));
            }
        }

        var fallback = at < body.Length ? body.Substring(at + 1) : null;
        var part = new Part(name, IsParameter: true)
        {
            Constraints = [.. constraints],
            Default = fallback,
            IsOptional = isOptional,
            IsCatchAll = stars > 0,
        };
        parts.Add(part);
        return Check(part);
    }

    /// <summary>Whether a name reads back as itself, whatever constraints are written after it.</summary>
    public static bool IsPlainName(string name) => name.Length > 0 && name.IndexOfAny(['/', '{', '}', '?', '*', ':', '=', '(']) < 0;

    private static string? Check(Part part) => part switch
    {
        _ when part.Text.Length == 0 || part.Text.IndexOfAny(['/', '{', '}', '?', '*']) >= 0 => $"'{part.Text}' is not a parameter's name",
        { IsOptional: true, IsCatchAll: true } => $"the catch-all '{part.Text}' is optional already; remove its '?'",
        { IsOptional: true, Default: not null } => $"'{part.Text}' has both a default and a '?'; keep one",
        _ => null,
    };

    private static int EndOfConstraint(string body, int at)
    {
        for (var inArgument = false; at < body.Length; at++)
        {
            var current = body[at];
            if (current is ':' or '=')
            {
                // Within an argument these are text if a ')' is still to come. ASP.NET Core then passes over that ')' too.
                var close = inArgument ? body.IndexOf(')', at + 1) : -1;
                if (close < 0)
                {
                    return at;
                }

                at = close;
            }
            else if (inArgument && current == ')' && at + 1 < body.Length && body[at + 1] is ':' or '=')
            {
                return at + 1;
            }

            inArgument |= current == '(';
        }

        return at;
    }
}
