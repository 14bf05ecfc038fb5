namespace UrlFramework.Shared;

/// <summary>Finds a template among a project's files, in any letter case and with or without word underscores.</summary>
internal sealed class TemplateIndex
{
    private readonly Dictionary<string, int> _exact = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _loose = new(StringComparer.OrdinalIgnoreCase);

    public TemplateIndex(IReadOnlyList<string> files)
    {
        for (var i = files.Count - 1; i >= 0; i--)
        {
            _exact[files[i]] = i;
            _loose[TemplateNames.Loose(files[i])] = i;
        }
    }

    /// <summary>The position of the template's file, or -1.</summary>
    public int Find(string name, string extension)
    {
        var file = TemplateNames.File(name, extension);
        return _exact.TryGetValue(file, out var index) || _loose.TryGetValue(TemplateNames.Loose(file), out index) ? index : -1;
    }
}
