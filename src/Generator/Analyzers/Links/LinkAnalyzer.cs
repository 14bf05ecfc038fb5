using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks the names given to <c>UrlFor</c> and <c>GoAction</c>, and the URLs given to <c>Redirect</c>.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LinkAnalyzer : ProjectAnalyzer
{
    private static readonly StringComparer s_anyCase = StringComparer.OrdinalIgnoreCase;

    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.UnknownName, Rules.HardCodedUrl];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project) =>
        CheckEach(context, OperationKind.Invocation, call =>
            Check(project, (IInvocationOperation)call.Operation, call.CancellationToken) is { } found ? [found] : []);

    private static Diagnostic? Check(AnalyzedProject project, IInvocationOperation call, CancellationToken cancellation)
    {
        var method = call.TargetMethod.Name;
        if (method is not ("UrlFor" or "GoAction" or "Redirect") || !call.IsOfRuntime() || call.Argument(0).AsText() is not { } name)
        {
            return null;
        }

        return method switch
        {
            "UrlFor" => CheckRouteName(project, name, cancellation),
            "GoAction" when call.IsOfController() => CheckOwnAction(project, call.Instance?.Type, name, cancellation),
            "GoAction" => CheckAnyAction(project, name, cancellation),
            _ => SuggestHelper(project, call, name, cancellation),
        };
    }

    private static Diagnostic? CheckRouteName(AnalyzedProject project, ConstantText name, CancellationToken cancellation)
    {
        var published = project.Published;
        if (published.Own.Exists(action => s_anyCase.Equals(action.RouteName, name.Text))
            || published.OfLibraries.Exists(entry => s_anyCase.Equals(entry.Action.RouteName, name.Text)))
        {
            return null;
        }

        // A library of base classes has no routes, and links to those of the apps that use it.
        var declared = DeclaredNames.Of(project, cancellation).Routes;
        var hasRoutes = declared.Count > 0 || published.OfLibraries.Count > 0;
        return hasRoutes && !declared.Contains(name.Text)
            ? project.Diagnose(UseCause.UnknownRoute, name.Location, name.Text, project.Routes.Name)
            : null;
    }

    // In a controller, GoAction names an action of the class that makes the call, or of a subclass that inherits the call.
    private static Diagnostic? CheckOwnAction(
        AnalyzedProject project, ITypeSymbol? caller, ConstantText name, CancellationToken cancellation)
    {
        var owners = project.ControllersOf(caller, cancellation);
        if (owners.SelectMany(static owner => owner.Actions).Any(action => s_anyCase.Equals(action.Name.Name, name.Text)))
        {
            return null;
        }

        return owners.ToList() switch
        {
            [] => null,
            [var only] => project.Diagnose(
                UseCause.UnknownActionOfController,
                name.Location,
                only.Scope.Type.Name,
                name.Text,
                string.Join(", ", only.Actions.Select(static action => action.Name.Name).Distinct())),
            _ => project.Diagnose(UseCause.UnknownAction, name.Location, name.Text),
        };
    }

    // In a template, GoAction may name an action of any controller, since any of them can render it.
    private static Diagnostic? CheckAnyAction(AnalyzedProject project, ConstantText name, CancellationToken cancellation)
    {
        if (project.Published.Own.Exists(action => s_anyCase.Equals(action.Name, name.Text)))
        {
            return null;
        }

        var declared = DeclaredNames.Of(project, cancellation).Actions;
        return declared.Count > 0 && !declared.Contains(name.Text)
            ? project.Diagnose(UseCause.UnknownAction, name.Location, name.Text)
            : null;
    }

    private static Diagnostic? SuggestHelper(
        AnalyzedProject project, IInvocationOperation call, ConstantText url, CancellationToken cancellation)
    {
        if (call.Argument(0)!.Syntax is not LiteralExpressionSyntax literal
            || HelperSuggestion.For(project, url.Text, cancellation) is not { } member)
        {
            return null;
        }

        var routes = project.Routes;
        var routesName = IsVisible(routes, call.SemanticModel!, literal.SpanStart) ? CSharp.Identifier(routes.Name) : routes.TypeName;
        var helper = $"{routesName}.{member}";
        var fault = new Fault(UseCause.HardCodedUrl, Place.Project, helper, url.Text).WithFix(FixKeys.HelperCall, helper);
        return project.Diagnose(fault, url.Location);
    }

    // The short name of the helper class can be hidden where the call stands, for example by an action named Routes.
    private static bool IsVisible(RoutesClass routes, SemanticModel model, int position)
    {
        if (model.LookupSymbols(position, name: routes.Name) is not [var found])
        {
            return false;
        }

        var named = found is IAliasSymbol alias ? alias.Target : found;
        return named.ToDisplayString() == routes.DisplayName;
    }
}
