using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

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

        var markup = MarkupChecks.IsRazor(model.SyntaxTree) ? new MarkupChecks(project, model, cancellation) : null;
        foreach (var name in model.SyntaxTree.GetRoot(cancellation).DescendantNodes().OfType<SimpleNameSyntax>())
        {
            var callee = name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? name.Parent : name;
            if (s_calls.Contains(name.Identifier.ValueText) && callee.Parent is InvocationExpressionSyntax syntax && model.GetOperation(syntax, cancellation) is IInvocationOperation call)
            {
                findings.AddRange(Check(call));
            }
            else if ((name.Parent as AttributeSyntax ?? (name.Parent as QualifiedNameSyntax)?.Parent as AttributeSyntax) is { } attribute
                && GuardPlacement.Check(attribute, name, model, cancellation) is { } misplaced)
            {
                findings.Add(misplaced);
            }
            else if (markup is not null)
            {
                findings.AddRange(markup.Check(name, callee));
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
        return new(isNothing || value!.Type is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic } || value.Type.IsOpen() ? null : value.Type, isNothing);
    }

    private IEnumerable<Finding> Check(IInvocationOperation call)
    {
        var (method, location) = (call.TargetMethod, call.Syntax.GetLocation());
        if (method.ContainingType.Name == AssemblyEmitter.Extensions)
        {
            return project.Unplaced.Select(finding => finding with { Location = location });
        }

        return !method.ContainingType.IsIn(Symbols.Ours) ? [] : method.Name switch
        {
            // A library of base classes has no routes, and links to those of the apps that use it.
            "UrlFor" => Constant(call, 0) is var (name, at) && project.RouteNames.Count > 0 && !project.RouteNames.Contains(name)
                ? [new Finding(Rules.UnknownName, at, $"No route is named '{name}'. Use a helper in {project.Source.Model.Assembly.Routes.Name}, or a name from 'dotnet build -t:Routes'.")]
                : [],
            "GoAction" => CheckGoAction(call),
            "Render" => CheckRender(call),
            "RenderError" => Owners(call).SelectMany(owner => project.Templates.CheckErrorPage(owner, ActionAround(call, owner), ModelOf(call, 0), location)),
            "PartialAsync" => Constant(call, 0) is var (name, at) && project.Source.Controllers.Count > 0 ? project.Templates.Check(name, "", ModelOf(call, 1), at, Rules.UnknownName) : [],
            "Redirect" => CheckRedirect(call),
            _ => method.TypeArguments is [var type] ? project.Data.Check(type, method.Name == "AsAuto", location) : [],
        };
    }

    /// <summary>The controllers that a call can run in: the class around it and its subclasses.</summary>
    private IEnumerable<ControllerSource> Owners(IInvocationOperation call) => project.ControllersOf(call.Instance?.Type);

    private ActionModel? ActionAround(IInvocationOperation call, ControllerSource owner) =>
        call.Syntax.FirstAncestorOrSelf<MethodDeclarationSyntax>() is { } declaration && model.GetDeclaredSymbol(declaration) is IMethodSymbol method
            ? owner.Actions.Find(action => action.Model.Call is not null && SymbolEqualityComparer.Default.Equals(action.Method.OriginalDefinition, method.PartialDefinitionPart ?? method))?.Model
            : null;

    private IEnumerable<Finding> CheckGoAction(IInvocationOperation call)
    {
        if (Constant(call, 0) is not var (name, at))
        {
            yield break;
        }

        // A template can be rendered by any controller.
        var owners = Owners(call).ToList();
        var isMissing = call.TargetMethod.ContainingType.Name != "ActionController" ? project.ActionNames.Count > 0 && !project.ActionNames.Contains(name)
            : owners.Count > 0 && !owners.SelectMany(static owner => owner.Actions).Any(action => action.Model.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (isMissing)
        {
            yield return new Finding(Rules.UnknownName, at, owners is [var only]
                ? $"'{only.Scope.Type.Name}' has no action named '{name}'. Its actions are: {string.Join(", ", only.Actions.Select(static action => action.Model.Name).Distinct())}."
                : $"No controller that can run this has an action named '{name}'. Spell it as in route names, such as 'save_all'.");
        }
    }

    private IEnumerable<Finding> CheckRender(IInvocationOperation call)
    {
        var usesOwn = Argument(call, 1)?.Value.ConstantValue is { HasValue: true, Value: null };
        return Owners(call).SelectMany(owner =>
        {
            var action = ActionAround(call, owner);
            return Constant(call, 1) is var (name, at) ? project.Templates.CheckPage(owner, action, name, ModelOf(call, 0), at, Rules.UnknownName)
                : usesOwn && action is not null ? project.Templates.CheckPage(owner, action, action.Template, ModelOf(call, 0), call.Syntax.GetLocation(), Rules.MissingTemplate)
                : [];
        });
    }

    private IEnumerable<Finding> CheckRedirect(IInvocationOperation call)
    {
        if (Argument(call, 0)?.Value is { Syntax: LiteralExpressionSyntax literal, ConstantValue.Value: string url } && project.Suggestions.For(url) is { } member)
        {
            // Something nearer, such as an action, may have the helper class's name.
            var routes = project.Source.Model.Assembly.Routes;
            var isVisible = model.LookupSymbols(literal.SpanStart, name: routes.Name) is [var found] && ((found as IAliasSymbol)?.Target ?? found).ToDisplayString() == routes.DisplayName;
            var helper = $"{(isVisible ? CSharp.Identifier(routes.Name) : routes.TypeName)}.{member}";
            yield return new Finding(Rules.HardCodedUrl, literal.GetLocation(), $"Write {helper} for '{url}', so that the link follows its action and the app's path base.", (FixKeys.HelperCall, helper));
        }
    }
}
