using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>The declarations in a project's source that making a controller and binding its actions rest on.</summary>
internal sealed class InputSymbols
{
    private readonly HashSet<INamedTypeSymbol> _walked = new(SymbolEqualityComparer.Default);

    public InputSymbols(INamedTypeSymbol controller, IEnumerable<IMethodSymbol> actions)
    {
        foreach (var parameter in controller.InstanceConstructors.SelectMany(static constructor => constructor.Parameters))
        {
            Add(parameter, parameter.Type, isBound: false);
        }

        foreach (var parameter in actions.SelectMany(static action => action.Parameters))
        {
            var attributes = parameter.GetAttributes();
            var isService = attributes.Has(Symbols.Mvc, "FromServices") || attributes.Has(Symbols.Services, "FromKeyedServices");
            Add(parameter, parameter.Type, isBound: !isService);
        }
    }

    /// <summary>The parameters, and the members of models.</summary>
    public List<ISymbol> Values { get; } = [];

    /// <summary>Each type that their declarations name, the unresolved ones too.</summary>
    public List<INamedTypeSymbol> Named { get; } = [];

    /// <summary>The types of this project that a request fills, with their base classes.</summary>
    public IEnumerable<INamedTypeSymbol> Models => _walked;

    /// <summary>Whether a request could give a property its value.</summary>
    public static bool MayBind(IPropertySymbol property) =>
        property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public }
        && (property.SetMethod is { DeclaredAccessibility: Accessibility.Public } || IsTakenByConstructor(property))
        && !property.GetAttributes().Has(Symbols.Binding, "BindNever");

    private static bool IsTakenByConstructor(IPropertySymbol property) => property.ContainingType.InstanceConstructors
        .SelectMany(static constructor => constructor.Parameters)
        .Any(parameter => parameter.Name.Equals(property.Name, StringComparison.OrdinalIgnoreCase));

    private void Add(ISymbol value, ITypeSymbol type, bool isBound)
    {
        Values.Add(value);
        foreach (var named in type.Mentioned().Where(static named => named.SpecialType == SpecialType.None))
        {
            Named.Add(named);
            if (isBound)
            {
                AddMembers(named);
            }
        }
    }

    private void AddMembers(INamedTypeSymbol model)
    {
        var owners = model.Lineage().Select(static owner => owner.OriginalDefinition);
        foreach (var owner in owners.Where(owner => !owner.DeclaringSyntaxReferences.IsEmpty && _walked.Add(owner)))
        {
            Values.AddRange(owner.InstanceConstructors.SelectMany(static constructor => constructor.Parameters));
            foreach (var property in owner.GetMembers().OfType<IPropertySymbol>())
            {
                if (MayBind(property))
                {
                    Add(property, property.Type, isBound: true);
                }
                else
                {
                    Values.Add(property);
                }
            }
        }
    }
}
