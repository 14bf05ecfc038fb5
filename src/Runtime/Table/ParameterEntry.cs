namespace UrlFramework.Table;

/// <summary>A <c>param</c> row of a table: one parameter of a helper.</summary>
internal sealed class ParameterEntry(string[] fields)
{
    public string Name => fields[1];

    /// <summary>The name of its route value or query key.</summary>
    public string Key => fields[2];

    public string TypeKey => fields[4];

    public string DefaultText => fields[5];

    public bool Has(char flag) => fields[3].Contains(flag);

    public bool Is(string key) => Key.Equals(key, StringComparison.OrdinalIgnoreCase);
}
