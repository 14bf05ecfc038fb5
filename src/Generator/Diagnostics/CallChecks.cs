using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Discovery;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Diagnostics;

/// <summary>Checks what one file's method bodies and markup ask of the runtime. Only names that could be ours are bound.</summary>
internal sealed class CallChecks(ProjectAnalysis project, SemanticModel model)
{
    private static readonly HashSet<string> s_calls =
        ["UrlFor", "GoAction", "Render", "RenderError", "PartialAsync", "AsJson", "AsYaml", "AsText", "AsAuto", "Redirect", "MapUrlFramework"];

    public List<Finding> Run(CancellationToken cancellation)
    {
        List<Finding> findings = [];
        var path = model.SyntaxTree.FilePath;
        if (path.Contains(typeof(UrlFrameworkGenerator).FullName))
        {
            return findings;
        }

        var isTemplate = path.EndsWith("_cshtml.g.cs", StringComparison.OrdinalIgnoreCase);
        foreach (var name in model.SyntaxTree.GetRoot(cancellation).DescendantNodes().OfType<SimpleNameSyntax>())
        {
            var callee = name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? name.Parent : name;
            if (s_calls.Contains(name.Identifier.ValueText) && callee.Parent is InvocationExpressionSyntax syntax && model.GetOperation(syntax, cancellation) is IInvocationOperation call)
            {
                findings.AddRange(Check(call));
            }
            else if (isTemplate && name.Identifier.ValueText is "Html" or "Url" or "Json" or "Component" && MvcHelper(name, cancellation) is { } finding)
            {
                findings.Add(finding);
            }
        }

        // A call in a base class is checked for each controller that derives from it.
        return [.. findings.GroupBy(static finding => (finding.Location, finding.Message), static (_, same) => same.First())];
    }

    private static IArgumentOperation? Argument(IInvocationOperation call, int position) => call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == position);

    private static (string Text, Location Location)? Constant(IInvocationOperation call, int position) =>
        Argument(call, position) is { Value.ConstantValue: { HasValue: true, Value: string text } } argument ? (text, argument.Syntax.GetLocation()) : null;

    private static TemplateChecks.Given ModelOf(IInvocationOperation call, int position)
    {
        var value = Argument(call, position)?.Value;
        value = value is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand : value;
        var isNothing = value is null or { ConstantValue: { HasValue: true, Value: null } };
        return new(isNothing || value!.Type is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic or TypeKind.TypeParameter } ? null : value.Type, isNothing);
    }

    private IEnumerable<Finding> Check(IInvocationOperation call)
    {
        var (method, location) = (call.TargetMethod, call.Syntax.GetLocation());
        if (method.ContainingType.Name == "GeneratedUrlFrameworkExtensions")
        {
            return project.Unplaced.Select(finding => finding with { Location = location });
        }

        return !method.ContainingType.IsIn(Symbols.Ours) ? [] : method.Name switch
        {
            "UrlFor" => Constant(call, 0) is var (name, at) && !RouteExists(name)
                ? [new Finding(Rules.UnknownName, at, $"No route is named '{name}'. Use a helper in {project.Source.Model.Assembly.Routes.Name}, or a name from 'dotnet build -t:Routes'.")]
                : [],
            "GoAction" => CheckGoAction(call),
            "Render" => CheckRender(call),
            "RenderError" => Owners(call).Where(owner => !project.Templates.HasErrorPage(owner.Model.TemplateExtension))
                .SelectMany(owner => project.Templates.Check(TemplateNames.Error, owner.Model.TemplateExtension, ModelOf(call, 0), location, Rules.MissingTemplate)),
            "PartialAsync" => Constant(call, 0) is var (name, at) && project.Source.Controllers.Count > 0 ? project.Templates.Check(name, "", ModelOf(call, 1), at, Rules.UnknownName) : [],
            "Redirect" => Constant(call, 0) is var (url, at) && Argument(call, 0)!.Value.Syntax is LiteralExpressionSyntax && HelperSuggestion.For(url, project.Routes) is { } helper
                ? [new Finding(Rules.HardCodedUrl, at, $"Write {helper} for '{url}', so that the link follows its action and the app's path base.", (FixKeys.HelperCall, helper))]
                : [],
            _ => method.TypeArguments is [var type] ? project.Data.Check(type, method.Name == "AsAuto", location) : [],
        };
    }

    // An action with an error has no route for now, and is reported already.
    private bool RouteExists(string name) => project.RouteNames.Contains(name)
        || project.Source.Controllers.SelectMany(static controller => controller.Actions).Any(action => action.Model.RouteName.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The controllers that a call can run in: any, for a template; otherwise the class around it and its subclasses.</summary>
    private List<ControllerSource> Owners(IInvocationOperation call) => call.TargetMethod.ContainingType.Name != "ActionController"
        ? project.Source.Controllers
        : [.. project.ControllersOf(call.Instance?.Type)];

    private IEnumerable<Finding> CheckGoAction(IInvocationOperation call)
    {
        var owners = Owners(call);
        if (Constant(call, 0) is var (name, at) && owners.Count > 0
            && !owners.SelectMany(static owner => owner.Actions).Any(action => action.Model.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            var known = owners.Count == 1 ? $" Its actions are: {string.Join(", ", owners[0].Actions.Select(static action => action.Model.Name).Distinct())}." : "";
            yield return new Finding(Rules.UnknownName, at, $"{(owners.Count == 1 ? $"'{owners[0].Scope.Type.Name}' has no" : "No controller has an")} action named '{name}'.{known}");
        }
    }

    private IEnumerable<Finding> CheckRender(IInvocationOperation call)
    {
        var declaration = call.Syntax.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        var method = declaration is null ? null : model.GetDeclaredSymbol(declaration);
        var usesOwn = Argument(call, 1)?.Value.ConstantValue is { HasValue: true, Value: null };
        return Owners(call).SelectMany(owner =>
        {
            var action = owner.Actions.Find(action => action.Model.Call is not null && SymbolEqualityComparer.Default.Equals(action.Method.OriginalDefinition, method))?.Model;
            return Constant(call, 1) is var (name, at) ? project.Templates.CheckPage(owner, action, name, ModelOf(call, 0), at, Rules.UnknownName)
                : usesOwn && action is not null ? project.Templates.CheckPage(owner, action, action.Template, ModelOf(call, 0), call.Syntax.GetLocation(), Rules.MissingTemplate)
                : [];
        });
    }

    // Razor adds these properties to every view. They compile, and are null.
    private Finding? MvcHelper(SimpleNameSyntax name, CancellationToken cancellation) =>
        model.GetSymbolInfo(name, cancellation).Symbol is IPropertySymbol { Type.Name: "IHtmlHelper" or "IUrlHelper" or "IJsonHelper" or "IViewComponentHelper" } property
        && property.ContainingType.Inherits(Symbols.Ours, "ActionTemplate")
            ? new Finding(Rules.ForeignTemplate, name.GetLocation(), $"MVC's '{property.Name}' is null in an ActionTemplate. " + property.Name switch
            {
                "Url" => "Use the helpers in Routes, or UrlFor.",
                "Json" => "Use JsonSerializer.",
                _ => "Use PartialAsync for a partial, and 'new HtmlString(…)' for trusted markup.",
            })
            : null;
}
