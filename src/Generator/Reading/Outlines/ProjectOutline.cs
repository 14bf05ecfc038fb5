using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace UrlFramework.Generators.Reading;

/// <summary>The types that an edit may have given another meaning.</summary>
/// <param name="names">Their names; null for all.</param>
internal sealed class Changes(HashSet<string>? names)
{
    public static Changes All { get; } = new(null);

    public bool IsEmpty => names is { Count: 0 };

    public bool IsAll => names is null;

    public bool Touch(string name) => names?.Contains(name) != false;
}

/// <summary>A compilation's source and settings, for telling what an edit has changed without binding a symbol.</summary>
/// <remarks>
/// A declaration can reach a type of the project only by naming it, or by naming one that does. So the types to read
/// again are those whose outlines differ, and all that mention them, directly or not.
/// </remarks>
internal sealed class ProjectOutline(Compilation compilation, string? rootNamespace)
{
    private readonly FileOutline[] _files = [.. compilation.SyntaxTrees.Select(FileOutline.Of)];
    private readonly MetadataReference[] _references = [.. compilation.ExternalReferences];

    private readonly (string?, string?, LanguageVersion, CompilationOptions) _settings =
        (compilation.AssemblyName, rootNamespace, ((CSharpCompilation)compilation).LanguageVersion, compilation.Options);

    public IReadOnlyList<FileOutline> Files => _files;

    public IEnumerable<TypeOutline> Types => _files.SelectMany(static file => file.Types);

    public Changes ChangesSince(ProjectOutline before)
    {
        if (!_settings.Equals(before._settings) || !_references.SequenceEqual(before._references))
        {
            return Changes.All;
        }

        var (old, edited) = DifferingFiles(before._files, _files);
        var namesMoved = !NamesForLookup(old).SetEquals(NamesForLookup(edited))
            && !NamesForLookup(before._files).SetEquals(NamesForLookup(_files));
        if (namesMoved || !GlobalHeads(old).SequenceEqual(GlobalHeads(edited)))
        {
            return Changes.All;
        }

        var (was, now) = (HashesByName(old), HashesByName(edited));
        HashSet<string> names = [.. was.Concat(now).Select(static group => group.Key).Where(name => !was[name].SequenceEqual(now[name]))];
        if (names.Count == 0)
        {
            return new Changes(names);
        }

        AddDependents(names);
        var reachesAll = _files.Any(file => file.HasGlobalHead && file.HeadMentions.SelectMany(Meanings).Any(names.Contains));
        return reachesAll ? Changes.All : new Changes(names);
    }

    /// <summary>The files of each list, without those that both start with and end with.</summary>
    private static (FileOutline[] Old, FileOutline[] Edited) DifferingFiles(FileOutline[] before, FileOutline[] after)
    {
        var shortest = Math.Min(before.Length, after.Length);
        var (leading, trailing) = (0, 0);
        while (leading < shortest && before[leading] == after[leading])
        {
            leading++;
        }

        while (leading + trailing < shortest && before[before.Length - 1 - trailing] == after[after.Length - 1 - trailing])
        {
            trailing++;
        }

        FileOutline[] Middle(FileOutline[] files) => files.AsSpan(leading, files.Length - leading - trailing).ToArray();
        return (Middle(before), Middle(after));
    }

    // A namespace can hide a type anywhere, and an alias decides how the helper class is made visible.
    private static HashSet<string> NamesForLookup(FileOutline[] files) =>
        [.. files.SelectMany(static file => file.Namespaces.Concat(file.Aliases.Select(static alias => alias + "=")))];

    private static IEnumerable<ulong> GlobalHeads(FileOutline[] files) =>
        files.Where(static file => file.HasGlobalHead).Select(static file => file.Head.Hash);

    private static ILookup<string, ulong> HashesByName(FileOutline[] files) =>
        files.SelectMany(static file => file.Types).ToLookup(static type => type.Key.Name, static type => type.Outline.Hash);

    private static string[] Meanings(string mention) => [mention, mention + "Attribute"];

    private void AddDependents(HashSet<string> names)
    {
        var users = Types
            .SelectMany(static type => type.Outline.Mentions.Concat(type.File.HeadMentions), static (type, mention) => (type, mention))
            .ToLookup(static use => use.mention, static use => use.type.Key.Name);
        Stack<string> pending = new(names);
        while (pending.Count > 0)
        {
            var name = pending.Pop();
            foreach (var user in users[name].Concat(users[Routing.Naming.WithoutSuffix(name, "Attribute")]).Where(names.Add))
            {
                pending.Push(user);
            }
        }
    }
}
