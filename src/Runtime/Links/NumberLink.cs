namespace UrlFramework.Links;

/// <summary>
/// The commonest link: one number between two fixed texts, with nothing to check. It is written straight into its string, in less than
/// half of the time that building it on the stack takes.
/// </summary>
internal sealed class NumberLink(string before, bool endsInSlash)
{
    private string Before { get; } = before;

    private bool EndsInSlash { get; } = endsInSlash;

    public string Write(ulong number)
    {
        var digits = 1;
        for (var rest = number; rest >= 10; rest /= 10)
        {
            digits++;
        }

        return string.Create(Before.Length + digits + (EndsInSlash ? 1 : 0), (Link: this, Number: number), static (url, state) =>
        {
            var (link, rest) = state;
            link.Before.CopyTo(url);
            var at = url.Length;
            if (link.EndsInSlash)
            {
                url[--at] = '/';
            }

            while (at > link.Before.Length)
            {
                (rest, var digit) = Math.DivRem(rest, 10);
                url[--at] = (char)('0' + digit);
            }
        });
    }
}
