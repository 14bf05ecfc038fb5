using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the forms that a project names anywhere, and after an edit only those that the edit can have changed.</summary>
internal sealed class FormsReader
{
    private Snapshot? _last;

    public FormsModel Read(Compilation compilation, EquatableArray<TemplateForms> templates, CancellationToken cancellation)
    {
        var before = _last;
        var written = compilation.SyntaxTrees.SelectMany(FormMentions.In).ToList();

        // Fields are extension properties.
        if (written.Count + templates.Count == 0 || ((CSharpCompilation)compilation).LanguageVersion < LanguageVersion.CSharp14)
        {
            return FormsModel.None;
        }

        var outline = new ProjectOutline(compilation, rootNamespace: null);
        var changes = before is null ? Changes.All : outline.ChangesSince(before.Outline);
        var inTemplates = before is not null && !changes.IsAll && before.Templates.Equals(templates)
            ? before.InTemplates
            : [.. templates.SelectMany(file => TemplateFormsReader.Mentions(file, compilation.SyntaxTrees.FirstOrDefault()?.Options))];

        Dictionary<string, FoundForms> found = [];
        Dictionary<string, FormMention> unread = [];
        foreach (var mention in written.Concat(inTemplates))
        {
            if (before is not null && before.Found.TryGetValue(mention.Key, out var known) && !IsTouched(known, changes))
            {
                found[mention.Key] = known;
            }
            else
            {
                unread[mention.Key] = mention;
            }
        }

        var isSame = unread.Count == 0 && found.Count == before?.Found.Count;
        ReadInto(found, [.. unread.Values], compilation, cancellation);
        var model = isSame ? before!.Model : Join(found.Values);
        _last = new Snapshot(outline, templates, inTemplates, found, model);
        return model;
    }

    private static bool IsTouched(FoundForms known, Changes changes) => !changes.IsEmpty && known.Names.Any(changes.Touch);

    private static void ReadInto(
        Dictionary<string, FoundForms> found, List<FormMention> mentions, Compilation compilation, CancellationToken cancellation)
    {
        var byTree = mentions.ToLookup(static mention => mention.Syntax.SyntaxTree);
        var standIns = byTree.Select(static group => group.Key).Where(tree => !compilation.ContainsSyntaxTree(tree)).ToList();
        compilation = standIns.Count == 0 ? compilation : compilation.AddSyntaxTrees(standIns);
        var reader = new FormTypeReader(compilation);
        foreach (var group in byTree)
        {
            var semantics = compilation.GetSemanticModel(group.Key);
            foreach (var mention in group)
            {
                cancellation.ThrowIfCancellationRequested();

                // Asking for the syntax itself would bind the whole body around it.
                var copy = SyntaxFactory.ParseTypeName(mention.Syntax.ToString());
                var type = semantics.GetSpeculativeTypeInfo(mention.Syntax.SpanStart, copy, SpeculativeBindingOption.BindAsTypeOrNamespace);
                found[mention.Key] = reader.Read(type.Type, mention.Names);
            }
        }
    }

    private static FormsModel Join(IEnumerable<FoundForms> found)
    {
        var forms = found.SelectMany(static each => each.Forms).Distinct()
            .OrderBy(static form => form.Type.FullName, StringComparer.Ordinal);
        var models = found.SelectMany(static each => each.Models).GroupBy(static model => model.Id).Select(static same => same.First());
        return new FormsModel([.. forms], [.. models.OrderBy(static model => model.Id, StringComparer.Ordinal)]);
    }

    private sealed record Snapshot(
        ProjectOutline Outline,
        EquatableArray<TemplateForms> Templates,
        List<FormMention> InTemplates,
        Dictionary<string, FoundForms> Found,
        FormsModel Model);
}
