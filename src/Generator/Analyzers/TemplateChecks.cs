using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>
/// Holds templates against what renders them: UF007 and UF013. Analyzers see the classes that Razor compiles, so models are
/// checked here and generated code needs no line numbers, which an edit to a method's body would shift.
/// </summary>
internal sealed class TemplateChecks
{
    private static readonly Regex s_tilde = new(@"\b(href|src|action)\s*=\s*[""']~/", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    private readonly Compilation _compilation;
    private readonly EquatableArray<TemplateModel> _templates;
    private readonly TemplateIndex _index;
    private readonly Dictionary<string, AdditionalText> _files = [];

    public TemplateChecks(Compilation compilation, AnalyzerOptions options, ProjectSource project, CancellationToken cancellation)
    {
        _compilation = compilation;
        var extensions = TemplateReader.Extensions(project.Model);
        List<TemplateFile> files = [];
        foreach (var text in project.Controllers.Count > 0 ? options.AdditionalFiles : [])
        {
            if (TemplateReader.Read(text, options.AnalyzerConfigOptionsProvider, extensions, cancellation) is { } file)
            {
                files.Add(file);
                _files[file.ProjectPath] = text;
            }
        }

        _templates = TemplateReader.Resolve(files);
        _index = new TemplateIndex([.. _templates.Select(static template => template.File)]);
    }

    /// <summary>A template with a controller's extension, or else a Razor one.</summary>
    public TemplateModel? Find(string name, string extension) =>
        (_index.Find(name, Extension(extension)) is >= 0 and var own ? own : _index.Find(name, TemplateNames.RazorExtension)) is >= 0 and var found ? _templates[found] : null;

    public IEnumerable<Finding> CheckAction(ControllerSource controller, ActionSource action)
    {
        var (model, result) = (action.Model, action.Result);
        var isRequired = model.Flags.Contains(TableFlags.Page);
        return !result.Model.IsUnresolved() && (isRequired || (model.Flags.Contains(TableFlags.Auto) && (result.Model is not null || result.Value is null)))
            ? CheckPage(controller, model, model.Template, new Given(result.Model, result.Value is null), controller.At(action), isRequired ? Rules.MissingTemplate : null)
                .Select(static finding => finding with { Properties = [.. finding.Properties, (FixKeys.NonAction, "")] })
            : [];
    }

    /// <summary>Checks a call of <c>RenderError</c> in an action, or else in code that any action of the controller may run.</summary>
    public IEnumerable<Finding> CheckErrorPage(ControllerSource controller, ActionModel? action, Given given, Location location)
    {
        var extension = controller.Model.TemplateExtension;
        var names = (action is null ? controller.Model.Actions : [action])
            .Select(static candidate => candidate.Template + TemplateNames.ErrorSuffix).Select(own => Find(own, extension) is null ? TemplateNames.Error : own).Distinct().ToList();
        return names is [var name] ? Check(name, extension, given, location, Rules.MissingTemplate) : [];
    }

    /// <summary>Checks a page and the fragment that stands in for it. A missing page is reported under <paramref name="whenMissing"/>.</summary>
    public IEnumerable<Finding> CheckPage(ControllerSource controller, ActionModel? action, string name, Given given, Location location, DiagnosticDescriptor? whenMissing)
    {
        var extension = controller.Model.TemplateExtension;
        var named = action is not null && name == action.Template && action.AjaxTemplate.Length > 0 ? action.AjaxTemplate : null;
        var findings = Check(name, extension, given, location, whenMissing);
        return action?.Flags.Contains(TableFlags.NoAjax) == true
            ? findings
            : findings.Concat(Check(named ?? TemplateNames.Ajax(name), extension, given, location, named is null ? null : Rules.MissingTemplate));
    }

    public IEnumerable<Finding> Check(string name, string extension, Given given, Location location, DiagnosticDescriptor? whenMissing)
    {
        if (Find(name, extension) is not { } template)
        {
            var path = TemplateReader.Folder + TemplateNames.File(name, Extension(extension));
            var advice = whenMissing != Rules.MissingTemplate ? ", or correct the name" : name == TemplateNames.Error ? "" : ", or give the action a renderer such as [JsonAction]";
            return whenMissing is null
                ? []
                : [new Finding(whenMissing, location, $"There is no template '{name}'. Create {path}{advice}.", (FixKeys.TemplatePath, path), (FixKeys.TemplateModel, ModelName(given.Type)))];
        }

        var wanted = ClassOf(template).Lineage().FirstOrDefault(static type => type.Is(Symbols.Ours, "ActionTemplate"))?.TypeArguments.FirstOrDefault();
        return wanted is null or { TypeKind: TypeKind.Dynamic } || wanted.IsUnresolved() || Fits(given, wanted)
            ? []
            : [new Finding(Rules.MissingTemplate, location, $"{template.ProjectPath} has '@model {wanted.Short()}', but is given {(given.IsNothing ? "no model" : $"a '{given.Type!.Short()}'")}. Change one to suit the other.")];
    }

    public IEnumerable<Finding> CheckBaseClasses() =>
        from template in _templates
        where ClassOf(template) is { BaseType.TypeKind: not TypeKind.Error } type && !type.Inherits(Symbols.Ours, "ActionTemplate")
        let file = _files[template.ProjectPath]
        select new Finding(
            Rules.ForeignTemplate,
            ProjectAnalysis.At(file, file.GetText(), 0),
            $"{template.ProjectPath} does not inherit ActionTemplate. Put '@inherits UrlFramework.ActionTemplate<TModel>' in {TemplateReader.Folder}_ViewImports.cshtml.");

    // In MVC a tag helper resolves these; here the tilde would reach the browser.
    public IEnumerable<Finding> CheckTildes() =>
        from template in _templates
        where template.ClassName is not null
        let file = _files[template.ProjectPath]
        let text = file.GetText()
        where text is not null
        from Match tilde in s_tilde.Matches(TemplateReader.WithoutComments(text.ToString()))
        select new Finding(
            Rules.ForeignTemplate,
            ProjectAnalysis.At(file, text, text.Lines.IndexOf(tilde.Index)),
            "MVC's tag helpers do not run in an ActionTemplate, so '~/' would be sent as it is. Write '@HttpContext.Request.PathBase/' instead.");

    private static string Extension(string extension) => extension.Length == 0 ? TemplateNames.RazorExtension : extension;

    // A null result is a 404, so the template's model is never null.
    private string? ModelName(ITypeSymbol? type) =>
        type is not null && new CodeText(_compilation).CanName(type) ? type.Underlying().WithNullableAnnotation(NullableAnnotation.NotAnnotated).ToDisplayString() : null;

    private INamedTypeSymbol? ClassOf(TemplateModel template) => template.ClassName is null ? null : _compilation.Assembly.GetTypeByMetadataName(template.ClassName);

    // The runtime casts the model, so numeric and user-defined conversions do not count.
    private bool Fits(Given given, ITypeSymbol wanted) => given.Type is null || given.Type.IsUnresolved()
        ? !given.IsNothing || wanted.MayBeNull()
        : ((CSharpCompilation)_compilation).ClassifyConversion(given.Type.Underlying(), wanted.Underlying()) is { IsImplicit: true } and ({ IsIdentity: true } or { IsReference: true } or { IsBoxing: true })
            || (wanted.Is(Symbols.Ours, "ViewValues") && given.Type.Is(Symbols.Generic, "Dictionary")
                && given.Type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_String }, { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic }] });

    /// <summary>The model that a template is given: of a type, nothing, or unknown until run time.</summary>
    internal readonly record struct Given(ITypeSymbol? Type, bool IsNothing);
}
