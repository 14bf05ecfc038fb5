using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>A place that renders a template.</summary>
/// <param name="Name">The template's name.</param>
/// <param name="Model">What it is given.</param>
/// <param name="Location">Where to report.</param>
/// <param name="WhenMissing">What to report if there is no such template; null if it need not exist.</param>
internal sealed record TemplateUse(string Name, GivenModel Model, Location Location, TemplateCause? WhenMissing)
{
    public string Extension { get; init; } = TemplateNames.RazorExtension;

    /// <summary>Whether a library's template is rendered if the project has none of this name.</summary>
    public bool MayBeOfLibrary { get; init; }

    /// <summary>The paths of MVC's views that stand in for the template, in order.</summary>
    public List<string> Views { get; init; } = [];

    /// <summary>The use of a template that a constant names.</summary>
    public static TemplateUse Of(ConstantText name, GivenModel model) =>
        new(name.Text, model, name.Location, TemplateCause.UnknownTemplate);

    /// <summary>The use of a partial, a layout or a mail, which can come from any assembly.</summary>
    public static TemplateUse OfShared(ConstantText name, GivenModel model) => Of(name, model) with { MayBeOfLibrary = true };

    /// <summary>The same use by a controller, which may be one that renders MVC's view of this name where it has no template.</summary>
    public TemplateUse OrView(ControllerHead controller, string view) =>
        WhenMissing is not null && MvcController.Of(controller.Scope) is { } mvc
            ? this with { Views = MvcViews.Places(mvc, view), WhenMissing = TemplateCause.MissingView }
            : this;

    /// <summary>What is wrong with it, if anything.</summary>
    public Fault? Check(AnalyzedProject project)
    {
        var templates = project.Templates;
        if (templates.Catalog.Find(Name, Extension) is { } own)
        {
            return CheckModel(own.Model.ProjectPath, templates.Compiled(own)?.ModelType, project.Compilation);
        }

        if (MayBeOfLibrary && templates.Libraries.Find(Name) is { } other)
        {
            return CheckModel(other.Path, RazorClasses.ModelOfTemplate(other.Class), project.Compilation);
        }

        if (Views.Count > 0 && project.MvcViews.Find(Views) is { } view)
        {
            return (this with { Model = Model.InMvcView }).CheckModel(view.Path, view.Model, project.Compilation);
        }

        return WhenMissing is { } cause ? Missing(cause, project.Compilation) : null;
    }

    public IEnumerable<Diagnostic> Diagnose(AnalyzedProject project) => Check(project) is { } fault ? [Diagnose(project, fault)] : [];

    /// <summary>Words a fault. A missing template does not stop <c>dotnet watch</c>, which would not notice its creation.</summary>
    public Diagnostic Diagnose(AnalyzedProject project, Fault fault)
    {
        var found = project.Diagnose(fault, Location);
        var isMissing = fault.Cause.Equals(WhenMissing);
        return isMissing && project.Options.AnalyzerConfigOptionsProvider.IsOn("_UrlFrameworkIsWatched")
            ? Diagnostic.Create(found.Descriptor, Location, DiagnosticSeverity.Warning, null, found.Properties, [.. fault.Arguments])
            : found;
    }

    private Fault? CheckModel(string path, ITypeSymbol? wanted, Compilation compilation)
    {
        if (wanted is null || Model.Fits(wanted, compilation))
        {
            return null;
        }

        return Model.Type is { } given
            ? new Fault(TemplateCause.WrongModel, Place.Project, path, wanted.Short(), given.Short())
            : new Fault(TemplateCause.NoModel, Place.Project, path, wanted.Short());
    }

    private Fault Missing(TemplateCause cause, Compilation compilation)
    {
        var path = TemplateReader.Folder + TemplateNames.File(Name, Extension);
        return new Fault(cause, Place.Project, [Name, path, .. Views.Take(1)])
            .WithFix(FixKeys.TemplatePath, path)
            .WithFix(FixKeys.TemplateModel, ModelName(compilation));
    }

    // A null result is a 404, so the template's model is never null.
    private string? ModelName(Compilation compilation) => Model.Type is { } type && new TypeReader(compilation).CanName(type)
        ? type.Underlying().WithNullableAnnotation(NullableAnnotation.NotAnnotated).ToDisplayString()
        : null;
}
