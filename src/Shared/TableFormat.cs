using System.Text;

namespace UrlFramework.Shared;

/// <summary>
/// The text in which the generator describes one controller. The runtime builds endpoints and links from it, and the
/// analyzers read it from referenced libraries. Compiled libraries carry it, so within one <see cref="Version"/> a row
/// may only gain flags, and the table may only gain kinds of row, each with an initial letter of its own.
/// </summary>
/// <remarks>
/// A row is one line of fields separated by <c>|</c>. Rows belong to the last <c>action</c> row above them.
/// <code>
/// controller | C# name | name | flags | template extension
/// type       | key | enum or flags | member...
/// action     | C# name | name | route name | flags | template | AJAX template | guards | selectors
/// param      | C# name | name in the URL | flags | type key | default
/// route      | methods | pattern | order | longest URL, in segments, that ends in a slash | segment...
/// fixed      | name | value
/// </code>
/// A segment is in ASP.NET Core's template syntax, with a parameter's type as the constraint <c>@key</c>.
/// </remarks>
internal static class TableFormat
{
    public const int Version = 1;

    /// <summary>Starts a constraint that stands for a parameter's type. Doubled, it is a list of that type.</summary>
    public const char TypeMark = '@';

    public static string Row(IEnumerable<string> fields) => string.Join("|", fields.Select(Escape));

    public static string[] Rows(string table) => table.Split('\n');

    public static string[] Fields(string row)
    {
        var fields = row.Split('|');
        if (row.Contains('^'))
        {
            for (var i = 0; i < fields.Length; i++)
            {
                fields[i] = Unescape(fields[i]);
            }
        }

        return fields;
    }

    private static string Escape(string field) => field.Replace("^", "^^").Replace("|", "^p").Replace("\n", "^n");

    private static string Unescape(string field)
    {
        var text = new StringBuilder(field.Length);
        for (var i = 0; i < field.Length; i++)
        {
            text.Append(field[i] != '^' ? field[i] : field[++i] switch { 'p' => '|', 'n' => '\n', _ => '^' });
        }

        return text.ToString();
    }
}
