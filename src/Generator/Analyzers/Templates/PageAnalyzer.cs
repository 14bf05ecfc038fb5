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
        CheckControllers(context, project, (controller, cancellation) => CheckActions(project, controller, cancellation));
        CheckEach(context, OperationKind.Invocation, call => Renders((IInvocationOperation)call.Operation) ? CheckCall(project, call) : []);
    }

    private static IEnumerable<Diagnostic> CheckActions(AnalyzedProject project, ControllerHead controller, CancellationToken cancellation)
    {
        if (!project.Templates.AreOurs)
        {
            yield break;
        }

        foreach (var action in controller.Methods.Where(MayRenderPage))
        {
            foreach (var use in UsesOfResult(project, action))
            {
                if (use.Check(project) is { } fault && project.Serves(action, cancellation))
                {
                    yield return use.Diagnose(project, fault.WithFix(FixKeys.NonAction));
                }
            }
        }
    }

    private static bool MayRenderPage(ActionHead action)
    {
        var isForTemplate = action.RendererFlag switch
        {
            TableFlags.Page => true,
            TableFlags.Auto => action.Result is { Model: not null } or { Value: null },
            _ => false,
        };
        return isForTemplate && !action.Result.Model.IsUnresolved() && action.HasUrl;
    }

    private static IEnumerable<TemplateUse> UsesOfResult(AnalyzedProject project, ActionHead action)
    {
        var given = new GivenModel(action.Result.Model, IsNothing: action.Result.Value is null);
        TemplateCause? whenMissing = action.RendererFlag == TableFlags.Page ? TemplateCause.MissingPage : null;
        return OfOwnPage(project, new TemplateUse(action.Templates.Page, given, action.At(), whenMissing), action);
    }

    private static bool Renders(IInvocationOperation call) => call.TargetMethod.Name is "Render" or "RenderError" && call.IsOfController();

    private static IEnumerable<Diagnostic> CheckCall(AnalyzedProject project, OperationAnalysisContext context)
    {
        if (!project.Templates.AreOurs)
        {
            return [];
        }

        var call = (IInvocationOperation)context.Operation;
        IEnumerable<TemplateUse> UsesIn(ControllerHead owner)
        {
            var action = ServedAction(project, owner, context.ContainingSymbol, context.CancellationToken);
            return call.TargetMethod.Name == "Render"
                ? UsesOfRender(project, call, owner, action)
                : UsesOfRenderError(project, call, owner, action);
        }

        var owners = project.ControllersOf(call.Instance?.Type, context.CancellationToken);
        return owners.SelectMany(UsesIn).SelectMany(use => use.Diagnose(project));
    }

    private static IEnumerable<TemplateUse> UsesOfRender(
        AnalyzedProject project, IInvocationOperation call, ControllerHead owner, ActionHead? action)
    {
        var given = GivenModel.Of(call.Argument(0));
        if (call.Argument(1).AsText() is { } name)
        {
            return WithFragment(TemplateUse.Of(name, given).OrView(owner, name.Text), owner, action?.Templates);
        }

        if (action is null || !call.Argument(1).IsNull())
        {
            return [];
        }

        var page = new TemplateUse(action.Templates.Page, given, call.Syntax.GetLocation(), TemplateCause.MissingPage);
        return OfOwnPage(project, page, action);
    }

    // Outside an action, the call can run for any of them. It is checked if they all have the same error page.
    private static IEnumerable<TemplateUse> UsesOfRenderError(
        AnalyzedProject project, IInvocationOperation call, ControllerHead owner, ActionHead? action)
    {
        var extension = owner.TemplateExtension;
        string ErrorPageOf(ActionHead candidate)
        {
            var own = candidate.Templates.Page + TemplateNames.ErrorSuffix;
            return project.Templates.Catalog.Find(own, extension) is null ? TemplateNames.Error : own;
        }

        var actions = action is null ? owner.Actions : [action];
        if (actions.Select(ErrorPageOf).Distinct().ToList() is [var name])
        {
            var given = GivenModel.Of(call.Argument(0));
            yield return new TemplateUse(name, given, call.Syntax.GetLocation(), TemplateCause.MissingErrorPage) { Extension = extension };
        }
    }

    /// <summary>An action's page and fragment. One that borrows and has no page uses those of the action that lends.</summary>
    private static IEnumerable<TemplateUse> OfOwnPage(AnalyzedProject project, TemplateUse use, ActionHead action)
    {
        var (controller, own) = (action.Controller, action.Templates);
        bool Exists(string name) => project.Templates.Catalog.Find(name, controller.TemplateExtension) is not null;
        bool Lends(ActionHead other) => TemplateNames.Lends(other.Name.Name, action.Name.Name) && Exists(other.Templates.Page);

        var page = use.OrView(controller, MvcController.NameOf(action.Method));
        if (!own.Borrows || Exists(own.Page) || controller.Actions.FirstOrDefault(Lends)?.Templates is not { } lent)
        {
            return WithFragment(page, controller, own);
        }

        var ownFragment = own.Ajax.Length > 0 ? own.Ajax : TemplateNames.Ajax(own.Page);
        var fragment = own.Ajax.Length > 0 || Exists(ownFragment) ? ownFragment : lent.Ajax;
        return WithFragment(page with { Name = lent.Page }, controller, own with { Page = lent.Page, Ajax = fragment });
    }

    /// <summary>A page, and the fragment that stands in for it. A fragment must exist only if an attribute names it.</summary>
    private static IEnumerable<TemplateUse> WithFragment(TemplateUse use, ControllerHead controller, ActionTemplates? ofAction)
    {
        var page = use with { Extension = controller.TemplateExtension };
        yield return page;
        if (ofAction is { SkipsAjax: true })
        {
            yield break;
        }

        yield return ofAction is { Ajax.Length: > 0 } && page.Name == ofAction.Page
            ? page with { Name = ofAction.Ajax, WhenMissing = TemplateCause.MissingPage, Views = [] }
            : page with { Name = TemplateNames.Ajax(page.Name), WhenMissing = null, Views = [] };
    }

    /// <summary>The action that a call stands in; null if the caller is any other member, or an action with an error.</summary>
    private static ActionHead? ServedAction(AnalyzedProject project, ControllerHead owner, ISymbol caller, CancellationToken cancellation)
    {
        var method = (caller as IMethodSymbol)?.PartialDefinitionPart ?? caller;
        var action = owner.Methods.Find(each => SymbolEqualityComparer.Default.Equals(each.Method.OriginalDefinition, method));
        return action is not null && project.Serves(action, cancellation) ? action : null;
    }
}
