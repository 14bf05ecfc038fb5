using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the forms that a project names anywhere, and after an edit only those that the edit can have changed.</summary>
internal sealed class FormsReader
{
    private readonly ReadingCache<Fingerprint, FoundForms> _found = new();

    /// <summary>The project's forms.</summary>
    /// <param name="source">The project.</param>
    /// <param name="inTemplates">The mentions in its templates, each in a file of C# that stands in for the template.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public FormsModel Read(ProjectSource source, List<FormMention> inTemplates, CancellationToken cancellation)
    {
        List<FormMention> mentions = [.. source.Outline.Files.SelectMany(static file => file.Forms), .. inTemplates];

        // Typed fields are extension properties, which need C# 14.
        if (mentions.Count == 0 || ((CSharpCompilation)source.Compilation).LanguageVersion < LanguageVersion.CSharp14)
        {
            return FormsModel.None;
        }

        var standIns = inTemplates.ConvertAll(static mention => mention.Syntax.SyntaxTree);
        var readers = new Lazy<SharedReaders>(() => new(source.Compilation.AddSyntaxTrees(standIns)));

        // A template's namespace can hide a type of the same name, so those namespaces are part of what a reading sees.
        var namespaces = standIns.SelectMany(static tree => FileOutline.Of(tree).OtherNames).Distinct()
            .Aggregate(Fingerprint.Empty, static (hash, space) => hash.With(space.Meaning));

        Dictionary<Fingerprint, FoundForms> found = [];
        foreach (var mention in mentions.Where(mention => !found.ContainsKey(mention.Key)))
        {
            cancellation.ThrowIfCancellationRequested();
            found[mention.Key] = _found.Get(
                mention.Key,
                () => Read(mention, readers.Value),
                read => read.HasCallerInfo ? null : source.Reach.From(mention.Names).With(namespaces));
        }

        _found.KeepOnly(found.Keys);
        return Join(found.Values);
    }

    private static FoundForms Read(FormMention mention, SharedReaders readers)
    {
        var semantics = readers.Compilation.GetSemanticModel(mention.Syntax.SyntaxTree);

        // Asking for the syntax itself would bind the whole body around it.
        var copy = SyntaxFactory.ParseTypeName(mention.Syntax.ToString());
        var type = semantics.GetSpeculativeTypeInfo(mention.Syntax.SpanStart, copy, SpeculativeBindingOption.BindAsTypeOrNamespace);
        return FormTypeReader.Read(readers, type.Type);
    }

    private static FormsModel Join(IEnumerable<FoundForms> found)
    {
        var forms = found.SelectMany(static each => each.Forms).Distinct()
            .OrderBy(static form => form.Type.FullName, StringComparer.Ordinal);
        var models = found.SelectMany(static each => each.Models).GroupBy(static model => model.Id).Select(static same => same.First());
        return new FormsModel([.. forms], [.. models.OrderBy(static model => model.Id, StringComparer.Ordinal)]);
    }
}
