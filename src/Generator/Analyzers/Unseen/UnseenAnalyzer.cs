using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Reports the types and members that another generator gives a controller or its models, out of our generator's sight.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnseenAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [Rules.CannotServe, Rules.LostAttribute, Rules.LostDeclaration];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project)
    {
        var unseen = new UnseenFiles(context.Compilation);
        CheckControllers(context, project, (controller, _) => Find(controller, unseen)
            .Select(lost => project.Diagnose(lost.Cause, controller.Scope.Type.Locations[0], lost.Owner, lost.Name)));
    }

    private static IEnumerable<(UnseenCause Cause, string Owner, string Name)> Find(ControllerHead head, UnseenFiles unseen)
    {
        var (controller, lineage) = (head.Scope.Type, head.Scope.Lineage);
        if (lineage.Find(unseen.HoldAllOf) is { } hidden)
        {
            return [(UnseenCause.Type, controller.Name, hidden.Name)];
        }

        var inputs = new InputSymbols(controller, head.Methods.Select(static action => action.Method));
        var missing = inputs.Named.Where(type => unseen.HoldAllOf(type.OriginalDefinition));
        var completed = inputs.Models.Where(unseen.HoldPartOf).ToList();
        var parsed = completed.FindAll(model => model.GetMembers().Any(member => MakesValue(member) && unseen.HoldAllOf(member))
            && !DeclaresParsing(model, unseen));
        return
        [
            .. lineage.Where(unseen.HoldPartOf).SelectMany(owner => OfController(owner, unseen)),
            .. missing.Concat(parsed).Select(type => (UnseenCause.Type, controller.Name, type.Name)),
            .. completed.Except<INamedTypeSymbol>(parsed, SymbolEqualityComparer.Default)
                .Where(static model => !model.Implements("System", "IParsable"))
                .SelectMany(model => OfModel(model, unseen)),
        ];
    }

    private static IEnumerable<(UnseenCause, string, string)> OfController(INamedTypeSymbol owner, UnseenFiles unseen)
    {
        bool IsServed(IMethodSymbol method) => method.MethodKind == MethodKind.Constructor
            || method is { IsOverride: true, DeclaredAccessibility: Accessibility.Protected }
            || (ActionMethods.HasActionForm(method, owner) && ActionMethods.IsMeant(method));

        var methods = owner.GetMembers().OfType<IMethodSymbol>().Where(IsServed).ToList();
        var attributes = methods.Prepend<ISymbol>(owner).SelectMany(static symbol => symbol.GetAttributes());
        return
        [
            .. methods.Where(unseen.HoldAllOf).Select(method => (CauseOf(method), owner.Name, method.Name)),
            .. attributes.Where(attribute => IsLost(attribute, unseen) && AttributeKinds.IsForTheWeb(attribute.AttributeClass!))
                .Select(attribute => (UnseenCause.Attribute, owner.Name, attribute.ShortName())),
        ];
    }

    // A lost override is an error: as an action it would run without its guards, and as a filter not at all. Any other lost member is
    // only left out.
    private static UnseenCause CauseOf(IMethodSymbol lost) => lost.IsOverride ? UnseenCause.Override : UnseenCause.Action;

    private static IEnumerable<(UnseenCause, string, string)> OfModel(INamedTypeSymbol model, UnseenFiles unseen)
    {
        var properties = model.GetMembers().OfType<IPropertySymbol>().Where(InputSymbols.MayBind).ToList();
        var validators = properties.Where(property => !unseen.HoldAllOf(property)).Prepend<ISymbol>(model)
            .SelectMany(static symbol => symbol.GetAttributes())
            .Where(attribute => IsLost(attribute, unseen) && AttributeKinds.Of(attribute.AttributeClass!) == AttributeKind.Validator);
        var validatesItself = model.Implements(Symbols.Annotations, "IValidatableObject")
            && !DeclaresBase(model, "IValidatableObject", unseen)
            && !model.BaseType.Implements(Symbols.Annotations, "IValidatableObject");
        string[] names =
        [
            .. properties.Where(unseen.HoldAllOf).Select(static property => property.Name),
            .. validators.Select(static attribute => $"[{attribute.ShortName()}]"),
            .. validatesItself ? ["IValidatableObject"] : Array.Empty<string>(),
        ];
        return names.Select(name => (UnseenCause.Member, model.Name, name));
    }

    private static bool IsLost(AttributeData attribute, UnseenFiles unseen) =>
        attribute.AttributeClass is not null && unseen.Hold(attribute.ApplicationSyntaxReference);

    private static bool MakesValue(ISymbol member) =>
        member is IMethodSymbol { IsStatic: true }
            && (member.Name.EndsWith("TryParse", StringComparison.Ordinal) || member.Name == "BindAsync");

    private static bool DeclaresParsing(INamedTypeSymbol type, UnseenFiles unseen) =>
        DeclaresBase(type, "Parsable", unseen) || DeclaresBase(type, "IBindableFromHttpContext", unseen);

    /// <summary>Whether a part that the generator sees lists an interface.</summary>
    private static bool DeclaresBase(INamedTypeSymbol type, string name, UnseenFiles unseen) => type.DeclaringSyntaxReferences
        .Where(part => !unseen.Hold(part))
        .Any(part => (part.GetSyntax() as TypeDeclarationSyntax)?.BaseList?.ToString().Contains(name) == true);
}
