namespace UrlFramework.Templates;

/// <summary>The sections that one template has defined, and what its layout has done with them.</summary>
internal sealed class Sections
{
    // A section that has been rendered keeps its name here, with null.
    private readonly Dictionary<string, Func<Task>?> _writers = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> _unused = [];

    public bool Contains(string name) => _writers.ContainsKey(name);

    public void Add(string name, Func<Task> write)
    {
        if (!_writers.TryAdd(name, write))
        {
            throw new InvalidOperationException($"The section '{name}' is defined twice.");
        }

        _unused.Add(name);
    }

    /// <summary>What writes a section, or null if there is none of that name.</summary>
    public Func<Task>? Take(string name)
    {
        if (!_writers.TryGetValue(name, out var write))
        {
            return null;
        }

        _writers[name] = null;
        MarkUsed(name);
        return write ?? throw new InvalidOperationException($"The section '{name}' has been rendered already.");
    }

    public void MarkUsed(string name) => _unused.RemoveAll(each => each.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Throws if the layout has lost a section.</summary>
    public void RequireAllUsed(string file, string layout)
    {
        if (_unused is [var name, ..])
        {
            throw new InvalidOperationException(
                $"Templates/{file} has the section '{name}', which its layout '{layout}' never renders. " +
                $"Call RenderSectionAsync(\"{name}\") or IgnoreSection(\"{name}\") there.");
        }
    }
}
