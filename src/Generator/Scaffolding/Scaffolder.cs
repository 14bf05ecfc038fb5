using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>What the user asked for.</summary>
/// <param name="Model">The entity's name, with or without its namespace.</param>
/// <param name="Context">The name of its context; empty if it is in only one.</param>
/// <param name="RootNamespace">The project's.</param>
/// <param name="Templates">The project's.</param>
internal sealed record ScaffoldRequest(string Model, string? Context, string RootNamespace, TemplateFolder Templates);

/// <summary>Plans a controller and its templates for an entity, and what to tell the user about them.</summary>
internal static class Scaffolder
{
    private const string FieldPartial = "Templates/shared/_field.cshtml";

    public static ScaffoldScript Run(Compilation compilation, ScaffoldRequest request)
    {
        try
        {
            var (database, type) = Databases.Find(compilation, request.Model, request.Context);
            var entity = new EntityReader(compilation, database, type).Read();
            return Plan(compilation, request.Templates, entity, new ScaffoldNames(compilation, request, entity));
        }
        catch (ScaffoldException refusal)
        {
            return new ScaffoldScript().Fail(refusal.Message + " Nothing was written.");
        }
    }

    private static ScaffoldScript Plan(Compilation compilation, TemplateFolder templates, Entity entity, ScaffoldNames names)
    {
        if (compilation.GetSymbolsWithName(names.Controller, SymbolFilter.Type).FirstOrDefault() is { } existing)
        {
            throw new ScaffoldException($"{existing.ToDisplayString()} exists already. To scaffold again, remove it and its templates.");
        }

        var script = new ScaffoldScript().Write($"Controllers/{names.Controller}.cs", new ControllerText(entity, names).Write());
        foreach (var (name, text) in new PageTexts(entity, names).All())
        {
            var path = $"Templates/{names.Folder}/{name}.cshtml";
            script.Write(path, templates.TextOf(path) is null ? text : throw new ScaffoldException($"{path} exists already."));
        }

        AddSharedFiles(script, templates, entity);
        Report(script, compilation, entity, names);
        return script;
    }

    private static void AddSharedFiles(ScaffoldScript script, TemplateFolder templates, Entity entity)
    {
        switch (templates.TextOf(TemplateFolder.Imports))
        {
            case null:
                script.Write(TemplateFolder.Imports, SharedTexts.Imports);
                break;
            case var imports when !imports.Contains("UrlFramework.Runtime"):
                throw new ScaffoldException($"The forms need tag helpers. Add '{SharedTexts.TagHelpers}' to {TemplateFolder.Imports}.");
        }

        switch (templates.TextOf(FieldPartial))
        {
            case null:
                script.Write(FieldPartial, SharedTexts.Field);
                break;
            case var own when !own.Contains("FormField"):
                throw new ScaffoldException($"{FieldPartial} exists already, and its model is not a FormField. Rename it.");
            case var own when !own.Contains("Body") && entity.References.Any():
                script.Say($"Your {FieldPartial} must write a foreign key's options: <select field=\"Model\">@Body</select>.");
                break;
        }

        if (templates.TextOf("Templates/_layout.cshtml") is null)
        {
            script.Say("There is no Templates/_layout.cshtml. Add one for the pages' head, styles and flash messages.");
        }
    }

    private static void Report(ScaffoldScript script, Compilation compilation, Entity entity, ScaffoldNames names)
    {
        foreach (var omission in entity.Omissions)
        {
            var advice = omission.IsNeeded ? " If a new record needs it, set it in Create." : "";
            script.Say($"Left out {omission.Name}: {omission.Reason}.{advice}");
        }

        if (!Mentions(compilation, "MethodOverride"))
        {
            script.Say("Saving and deleting need options.MethodOverride = true in AddUrlFramework.");
        }

        if (!Mentions(compilation, "BlankIsNull"))
        {
            script.Say("To store an empty field as null, set options.BlankIsNull = true in AddUrlFramework.");
        }

        script.Say($"Run the app and open {names.Url}. The database must have a table for {entity.Type.Name}.");
        script.Say($"The actions have no guard yet: anyone can read, change and delete. Add [LoginRequired] to {names.Controller}.");
    }

    private static bool Mentions(Compilation compilation, string name) =>
        compilation.SyntaxTrees.Any(tree => tree.GetRoot().DescendantTokens().Any(token => token.ValueText == name));
}
