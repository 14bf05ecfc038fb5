using System.Text;

namespace UrlFramework.Binding;

/// <summary>Splits a field into the entries of a dictionary or the rows of a list.</summary>
internal static class FieldRows
{
    /// <summary>The field by which MVC's forms list the keys of their rows.</summary>
    private const string Index = "Index";

    /// <summary>The fields below it, by their names as they were sent.</summary>
    public static List<FieldRow> ByKey(Field field) =>
        [.. Group(field, static key => key).Select(group => new FieldRow(group.Key, new Field(field.Set, group.Value)))];

    /// <summary>Its rows: first those that <c>Index</c> fields list, in that order, then the numbered ones by number.</summary>
    /// <param name="field">The list.</param>
    /// <param name="hasStrays">Whether a row is neither. Such rows come last.</param>
    public static List<FieldRow> InOrder(Field field, out bool hasStrays)
    {
        var groups = Group(field, Normalize);
        groups.Remove(Index, out var index);

        // A listed row of nothing but checkboxes that are off has no field.
        var listed = new Field(field.Set, index).Texts().Select(Normalize).Where(static key => key.Length > 0).ToList();
        var numbered = groups.Keys.Where(IsNumber).ToList();
        numbered.Sort(static (a, b) => a.Length == b.Length ? string.CompareOrdinal(a, b) : a.Length - b.Length);
        hasStrays = groups.Keys.Where(static key => !IsNumber(key)).Except(listed).Any();

        var keys = listed.Union(numbered).Union(groups.Keys);
        return [.. keys.Select(key => new FieldRow(key, new Field(field.Set, groups.GetValueOrDefault(key))))];
    }

    /// <summary>Whether an entry of a whole form belongs to a list that is sent without a name, as <c>[0].Sku</c> does.</summary>
    public static bool IsBareRow(FieldEntry entry) =>
        entry.Name is [(byte)'[' or (>= (byte)'0' and <= (byte)'9'), ..] || Ascii.EqualsIgnoreCase(entry.Name, Index);

    public static bool IsNumber(string key) => key.Length > 0 && !key.AsSpan().ContainsAnyExceptInRange('0', '9');

    private static string Normalize(string key)
    {
        if (key.Equals(Index, StringComparison.OrdinalIgnoreCase))
        {
            return Index;
        }

        if (!IsNumber(key))
        {
            return key;
        }

        return key.TrimStart('0') is { Length: > 0 } number ? number : "0";
    }

    private static OrderedDictionary<string, FieldChain> Group(Field field, Func<string, string> normalize)
    {
        OrderedDictionary<string, FieldChain> groups = [];
        foreach (var entry in field)
        {
            if (!entry.IsOwn)
            {
                var key = normalize(Encoding.UTF8.GetString(FieldPaths.FirstStep(entry.Name, out var length)));
                var chain = groups.GetValueOrDefault(key);
                entry.AddTo(ref chain, length);
                groups[key] = chain;
            }
        }

        return groups;
    }
}

/// <summary>A row of a list or an entry of a dictionary, with its index or key.</summary>
internal readonly record struct FieldRow(string Key, Field Field);
