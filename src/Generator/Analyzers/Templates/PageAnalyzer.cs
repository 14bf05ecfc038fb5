using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Holds what a controller renders against its templates: each must exist, and take the model that it is given.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PageAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.MissingTemplate, Rules.UnknownName];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project)
    {
        context.RegisterSymbolAction(
            symbol => CheckActions(project, (INamedTypeSymbol)symbol.Symbol, symbol.CancellationToken).ReportEach(symbol.ReportDiagnostic),
            SymbolKind.NamedType);
        context.RegisterOperationAction(
            operation => CheckCall(project, operation).ReportEach(operation.ReportDiagnostic), OperationKind.Invocation);
    }

    private static IEnumerable<Diagnostic> CheckActions(AnalyzedProject project, INamedTypeSymbol type, CancellationToken cancellation)
    {
        var mayHavePages = ControllerClasses.IsController(type) && RendererHints.MayRenderPage(type);
        if (!mayHavePages || project.Controller(type, cancellation) is not { } controller || !project.Templates.AreOurs)
        {
            yield break;
        }

        foreach (var use in controller.Actions.SelectMany(action => UsesOfResult(project, controller, action)))
        {
            if (use.Check(project) is { } fault)
            {
                yield return use.Diagnose(project, fault.WithFix(FixKeys.NonAction));
            }
        }
    }

    private static IEnumerable<TemplateUse> UsesOfResult(AnalyzedProject project, ControllerSource controller, ActionSource action)
    {
        var (model, result) = (action.Model, action.Result);
        var isPage = model.Flags.Contains(TableFlags.Page);
        var mayBePage = model.Flags.Contains(TableFlags.Auto) && (result.Model is not null || result.Value is null);
        if (model.Call is null || result.Model.IsUnresolved() || !(isPage || mayBePage))
        {
            return [];
        }

        var given = new GivenModel(result.Model, IsNothing: result.Value is null);
        var page = new TemplateUse(model.Template, given, controller.At(action), isPage ? TemplateCause.MissingPage : null);
        return OfOwnPage(project, page.OrView(controller, MvcController.NameOf(action.Method)), controller, model);
    }

    private static IEnumerable<Diagnostic> CheckCall(AnalyzedProject project, OperationAnalysisContext context)
    {
        var (call, caller) = ((IInvocationOperation)context.Operation, context.ContainingSymbol);
        if (call.TargetMethod.Name is not ("Render" or "RenderError") || !call.IsOfController() || !project.Templates.AreOurs)
        {
            return [];
        }

        IEnumerable<TemplateUse> UsesIn(ControllerSource owner) => call.TargetMethod.Name == "Render"
            ? UsesOfRender(project, call, owner, ActionOf(caller, owner))
            : UsesOfRenderError(project, call, owner, ActionOf(caller, owner));
        var owners = project.ControllersOf(call.Instance?.Type, context.CancellationToken);
        return owners.SelectMany(UsesIn).SelectMany(use => use.Diagnose(project));
    }

    private static IEnumerable<TemplateUse> UsesOfRender(
        AnalyzedProject project, IInvocationOperation call, ControllerSource owner, ActionModel? action)
    {
        var given = GivenModel.Of(call.Argument(0));
        if (call.Argument(1).AsText() is { } name)
        {
            return WithFragment(TemplateUse.Of(name, given).OrView(owner, name.Text), owner, action);
        }

        if (action is null || !call.Argument(1).IsNull())
        {
            return [];
        }

        var page = new TemplateUse(action.Template, given, call.Syntax.GetLocation(), TemplateCause.MissingPage);
        var method = owner.Actions.Find(each => ReferenceEquals(each.Model, action)).Method;
        return OfOwnPage(project, page.OrView(owner, MvcController.NameOf(method)), owner, action);
    }

    // Outside an action, the call can run for any of them. It is checked if they all have the same error page.
    private static IEnumerable<TemplateUse> UsesOfRenderError(
        AnalyzedProject project, IInvocationOperation call, ControllerSource owner, ActionModel? action)
    {
        var extension = ExtensionOf(owner);
        string ErrorPageOf(ActionModel candidate)
        {
            var own = candidate.Template + TemplateNames.ErrorSuffix;
            return project.Templates.Catalog.Find(own, extension) is null ? TemplateNames.Error : own;
        }

        var actions = action is null ? owner.Model.Actions : [action];
        if (actions.Select(ErrorPageOf).Distinct().ToList() is [var name])
        {
            var given = GivenModel.Of(call.Argument(0));
            yield return new TemplateUse(name, given, call.Syntax.GetLocation(), TemplateCause.MissingErrorPage) { Extension = extension };
        }
    }

    /// <summary>An action's page and fragment; or, where it borrows what it lacks, those of another action.</summary>
    private static IEnumerable<TemplateUse> OfOwnPage(
        AnalyzedProject project, TemplateUse page, ControllerSource controller, ActionModel action)
    {
        bool Exists(string name) => project.Templates.Catalog.Find(name, ExtensionOf(controller)) is not null;
        bool Lends(ActionModel other) => TemplateNames.Lends(other.Name, action.Name) && Exists(other.Template);

        var borrows = action.Flags.Contains(TableFlags.Borrows) && !Exists(action.Template);
        if (!borrows || controller.Model.Actions.FirstOrDefault(Lends) is not { } lender)
        {
            return WithFragment(page, controller, action);
        }

        var ownFragment = action.AjaxTemplate.Length > 0 ? action.AjaxTemplate : TemplateNames.Ajax(action.Template);
        var fragment = action.AjaxTemplate.Length > 0 || Exists(ownFragment) ? ownFragment : lender.AjaxTemplate;
        var borrower = action with { Template = lender.Template, AjaxTemplate = fragment };
        return WithFragment(page with { Name = lender.Template }, controller, borrower);
    }

    /// <summary>A page, and the fragment that stands in for it. A fragment must exist only if an attribute names it.</summary>
    private static IEnumerable<TemplateUse> WithFragment(TemplateUse use, ControllerSource controller, ActionModel? action)
    {
        var page = use with { Extension = ExtensionOf(controller) };
        yield return page;
        if (action?.Flags.Contains(TableFlags.NoAjax) == true)
        {
            yield break;
        }

        yield return action is { AjaxTemplate.Length: > 0 } && page.Name == action.Template
            ? page with { Name = action.AjaxTemplate, WhenMissing = TemplateCause.MissingPage, Views = [] }
            : page with { Name = TemplateNames.Ajax(page.Name), WhenMissing = null, Views = [] };
    }

    private static ActionModel? ActionOf(ISymbol caller, ControllerSource owner)
    {
        var method = (caller as IMethodSymbol)?.PartialDefinitionPart ?? caller;
        var action = owner.Actions.Find(action => SymbolEqualityComparer.Default.Equals(action.Method.OriginalDefinition, method));
        return action?.Model.Call is null ? null : action.Model;
    }

    private static string ExtensionOf(ControllerSource controller) =>
        controller.Model.TemplateExtension is { Length: > 0 } extension ? extension : TemplateNames.RazorExtension;
}
