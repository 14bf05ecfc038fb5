namespace UrlFramework.Templates;

/// <summary>The sections that one template has defined, and what its layout has done with them.</summary>
internal sealed class Sections
{
    private readonly List<Section> _sections = [];

    public bool Contains(string name) => Find(name) is not null;

    public void Add(string name, Func<Task> write)
    {
        if (Contains(name))
        {
            throw new InvalidOperationException($"The section '{name}' is defined twice.");
        }

        _sections.Add(new Section(name, write));
    }

    /// <summary>What writes a section, or null if there is none of that name.</summary>
    public Func<Task>? Take(string name)
    {
        if (Find(name) is not { } section)
        {
            return null;
        }

        if (section.IsRendered)
        {
            throw new InvalidOperationException($"The section '{name}' has been rendered already.");
        }

        section.IsRendered = true;
        return section.Write;
    }

    public void Ignore(string name) => Find(name)?.IsIgnored = true;

    /// <summary>Throws if the layout has lost a section.</summary>
    public void RequireAllUsed(string file, string layout)
    {
        if (_sections.Find(static section => !section.IsRendered && !section.IsIgnored) is { Name: var name })
        {
            throw new InvalidOperationException(
                $"Templates/{file} has the section '{name}', which its layout '{layout}' never renders. " +
                $"Call RenderSectionAsync(\"{name}\") or IgnoreSection(\"{name}\") there.");
        }
    }

    private Section? Find(string name)
    {
        foreach (var section in _sections)
        {
            if (section.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return section;
            }
        }

        return null;
    }

    private sealed record Section(string Name, Func<Task> Write)
    {
        public bool IsRendered { get; set; }

        public bool IsIgnored { get; set; }
    }
}
