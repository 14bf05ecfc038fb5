using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>An action's endpoint metadata.</summary>
/// <param name="Attributes">The attributes to make, the nearest last.</param>
/// <param name="Guards">The labels that the route list shows.</param>
/// <param name="Selectors">The hosts and content types that narrow which requests reach it.</param>
internal sealed record ActionMetadata(
    EquatableArray<AttributeModel> Attributes,
    EquatableArray<string> Guards,
    EquatableArray<string> Selectors)
{
    public static ActionMetadata None { get; } = new([], [], []);
}

/// <summary>Picks the attributes that become an action's endpoint metadata, from its base class to its own method.</summary>
internal sealed class MetadataReader
{
    private readonly ControllerScope _scope;
    private readonly List<Applied> _ofClasses;
    private readonly List<Applied> _ofFilters;

    public MetadataReader(ControllerScope scope)
    {
        _scope = scope;
        _ofClasses = Inherited(scope.Lineage);

        // A guard on any override of the filter holds, even if a later override does not repeat it.
        _ofFilters =
        [
            .. from owner in Enumerable.Reverse(scope.Lineage)
               from filter in owner.GetMembers("BeforeFilter").AddRange(owner.GetMembers("BeforeFilterAsync"))
               where AttributeChecks.IsBeforeFilter(filter)
               from attribute in filter.GetAttributes()
               where AttributeChecks.HoldsOnBeforeFilter(attribute.AttributeClass)
               select new Applied(attribute, filter),
        ];
    }

    public ActionMetadata Read(IMethodSymbol method, bool usesFilters)
    {
        List<Applied> applied = [.. _ofClasses, .. usesFilters ? _ofFilters : [], .. Inherited(method.Lineage())];
        if (applied.Count == 0)
        {
            return ActionMetadata.None;
        }

        CheckLiftedGuards(applied, method);
        var attributes = applied.ConvertAll(static each => each.Attribute);
        return new ActionMetadata(
            [.. attributes.Select(attribute => Make(attribute, method)).OfType<AttributeModel>()],
            [.. MetadataLabels.Guards(attributes)],
            [.. MetadataLabels.Selectors(attributes)]);
    }

    /// <summary>The attributes that apply by the CLR's rules of inheritance, the nearest last.</summary>
    private static List<Applied> Inherited(IEnumerable<ISymbol> lineage)
    {
        List<Applied> found = [];
        var isNearest = true;
        foreach (var symbol in lineage)
        {
            var applying = symbol.GetAttributes().Where(attribute => IsMetadata(attribute) && (isNearest || IsInherited(attribute, found)));
            found.InsertRange(0, [.. applying.Select(attribute => new Applied(attribute, symbol))]);
            isNearest = false;
        }

        return found;
    }

    private static bool IsMetadata(AttributeData attribute) => attribute.AttributeClass is { TypeKind: not TypeKind.Error } type
        && AttributeKinds.Of(type) is not (AttributeKind.ForTools or AttributeKind.Declaration);

    private static bool IsInherited(AttributeData attribute, List<Applied> nearer)
    {
        var usage = attribute.AttributeClass.AllAttributes().Find("System", "AttributeUsage");
        var isReplaced = usage.Named("AllowMultiple") is not true
            && nearer.Exists(other => SymbolEqualityComparer.Default.Equals(other.Attribute.AttributeClass, attribute.AttributeClass));
        return usage.Named("Inherited") is not false && !isReplaced;
    }

    /// <summary>The attribute as plain data; null if it is left out.</summary>
    private AttributeModel? Make(AttributeData attribute, IMethodSymbol method)
    {
        Fault Blame(AttributeCause cause) => new(cause, _scope.PlaceOf(attribute, method), attribute.ShortName());

        switch (AttributeChecks.OnEndpoint(attribute.AttributeClass!))
        {
            case AttributeCause.RoutesInCode:
                _scope.Fail(Blame(AttributeCause.RoutesInCode));
                return null;
            case { } cause:
                _scope.Report(Blame(cause));
                break;
        }

        // An attribute that generated code cannot name is an error. A library's internal one is only dropped, unless it is a guard.
        var made = _scope.Types.Attribute(attribute);
        var isNeeded = attribute.Source(_scope.Compilation) is not null || AttributeKinds.IsAuthorization(attribute.AttributeClass);
        if (made is null && isNeeded && !attribute.IsBroken())
        {
            _scope.Fail(Blame(AttributeCause.CannotBeNamed));
        }

        return made;
    }

    /// <summary>Warns of a guard that is cancelled by <c>[AllowAnonymous]</c> on a declaration further from the action.</summary>
    private void CheckLiftedGuards(List<Applied> applied, IMethodSymbol method)
    {
        var lifts = applied.FindAll(static each => AttributeKinds.IsAnonymous(each.Attribute.AttributeClass));
        if (lifts.Count == 0)
        {
            return;
        }

        var lift = lifts[lifts.Count - 1];
        var guards = applied.Where(static each => AttributeKinds.IsAuthorization(each.Attribute.AttributeClass));
        foreach (var guard in guards.Where(guard => Distance(guard.Owner, method) < Distance(lift.Owner, method)))
        {
            var place = _scope.PlaceOf(guard.Attribute, method);
            _scope.Report(new Fault(AttributeCause.LiftedGuard, place, guard.Attribute.ShortName(), lift.Owner.Short()));
        }
    }

    /// <summary>How far a declaration is from an action: its overrides come first, then each class's filters and that class.</summary>
    private int Distance(ISymbol owner, IMethodSymbol method)
    {
        IEnumerable<ISymbol> FiltersAndClass(INamedTypeSymbol type) => type.GetMembers().Where(AttributeChecks.IsBeforeFilter).Append(type);

        return method.Lineage().Concat(_scope.Lineage.SelectMany(FiltersAndClass))
            .TakeWhile(symbol => !SymbolEqualityComparer.Default.Equals(symbol, owner))
            .Count();
    }

    private sealed record Applied(AttributeData Attribute, ISymbol Owner);
}
