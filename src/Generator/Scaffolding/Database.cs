using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>What EF Core's conventions, its attributes and the model builder's calls say about the types of one context.</summary>
internal sealed class Database(INamedTypeSymbol context, FluentCalls calls)
{
    public const string Space = "Microsoft.EntityFrameworkCore";
    public const string Schema = "System.ComponentModel.DataAnnotations.Schema";

    public INamedTypeSymbol Context => context;

    public FluentCalls Calls => calls;

    /// <summary>The types that the context names, and those that their navigations lead to.</summary>
    public List<INamedTypeSymbol> Entities => field ??= ListEntities();

    public static List<IPropertySymbol> PropertiesOf(ITypeSymbol type) =>
        [.. ModelMembers.InOrder(type).OfType<IPropertySymbol>().Where(ModelMembers.CanRead)];

    public static List<AttributeData> AttributesOf(ITypeSymbol type, IPropertySymbol property) =>
        ModelMembers.AttributesOf(type, property, null);

    public static bool AreSame(ITypeSymbol? one, ITypeSymbol? other) =>
        SymbolEqualityComparer.Default.Equals(one?.Underlying(), other?.Underlying());

    public bool IsEntity(ITypeSymbol type) => Entities.Exists(entity => AreSame(entity, type));

    /// <summary>The name of the context's <c>DbSet</c> of a type; null if it has none.</summary>
    public string? SetOf(ITypeSymbol entity) => Sets().FirstOrDefault(set => AreSame(set.Entity, entity)).Name;

    public bool IsStored(ITypeSymbol type, IPropertySymbol property) =>
        ModelMembers.IsStored(property) && !AttributesOf(type, property).Has(Schema, "NotMapped") && !calls.Has("Ignore", type, property);

    /// <summary>Whether a member's value is kept in its owner's row.</summary>
    public bool IsOwned(ITypeSymbol type, IPropertySymbol property) =>
        IsMarkedOwned(Collections.ItemOf(property.Type) ?? property.Type)
        || calls.Has("OwnsOne", type, property) || calls.Has("OwnsMany", type, property) || calls.Has("ComplexProperty", type, property);

    /// <summary>The names of the members of its key; none if it has no key.</summary>
    public List<string> KeyOf(ITypeSymbol type)
    {
        var attributes = type.AllAttributes();
        if (attributes.Has(Space, "Keyless") || calls.Of("HasNoKey", type).Any())
        {
            return [];
        }

        var properties = PropertiesOf(type).FindAll(property => IsStored(type, property));
        IEnumerable<string> Named(string name) => properties.Select(static property => property.Name)
            .Where(own => own.Equals(name, StringComparison.OrdinalIgnoreCase));
        IEnumerable<string>[] candidates =
        [
            calls.Of("HasKey", type).LastOrDefault()?.Members ?? [],
            attributes.Find(Space, "PrimaryKey")?.Texts() ?? [],
            properties.Where(property => AttributesOf(type, property).Has(Symbols.Annotations, "Key")).Select(static key => key.Name),
            Named("Id"),
            .. type.Lineage().Select(owner => Named(owner.Name + "Id")),
        ];
        return [.. candidates.FirstOrDefault(static names => names.Any()) ?? []];
    }

    /// <summary>Its key, if that is one public property.</summary>
    public IPropertySymbol? SingleKeyOf(ITypeSymbol type) =>
        KeyOf(type) is [var name] ? PropertiesOf(type).Find(property => property.Name == name) : null;

    /// <summary>The property that holds the key of the entity that a navigation leads to; null if there is none.</summary>
    public IPropertySymbol? ForeignKeyOf(ITypeSymbol type, IPropertySymbol navigation)
    {
        if (SingleKeyOf(navigation.Type) is not { } key)
        {
            return null;
        }

        var properties = PropertiesOf(type).FindAll(property => AreSame(property.Type, key.Type) && IsStored(type, property));
        string? Marked(IPropertySymbol property) => AttributesOf(type, property).Find(Schema, "ForeignKey").Text();
        var configured = calls.Of("HasForeignKey", type).LastOrDefault(call => call.Navigation == navigation.Name)?.Members;
        string[] usual = [navigation.Name + key.Name, navigation.Name + "Id", navigation.Type.Name + key.Name, navigation.Type.Name + "Id"];
        var given = configured is [var only] ? only : Marked(navigation);
        return properties.Find(property => property.Name == given || Marked(property) == navigation.Name)
            ?? usual.Except(KeyOf(type))
                .Select(name => properties.Find(property => property.Name.Equals(name, StringComparison.OrdinalIgnoreCase)))
                .FirstOrDefault(static property => property is not null);
    }

    /// <summary>Whether a member alone has a unique index.</summary>
    public bool IsUnique(ITypeSymbol type, IPropertySymbol property) =>
        calls.Has("IsUnique", type, property)
        || type.AllAttributes().Any(index =>
            index.Is(Space, "Index") && index.Named("IsUnique") is true && index.Texts().SequenceEqual([property.Name]));

    private static bool IsMarkedOwned(ITypeSymbol type) =>
        type.GetAttributes().Has(Space, "Owned") || type.GetAttributes().Has(Schema, "ComplexType");

    private IEnumerable<(string Name, ITypeSymbol Entity)> Sets() => context.PublicProperties()
        .Where(static property => property.Type.Is(Space, "DbSet"))
        .Select(static property => (property.Name, ((INamedTypeSymbol)property.Type).TypeArguments[0]));

    private List<INamedTypeSymbol> ListEntities()
    {
        List<INamedTypeSymbol> entities = [];
        Queue<ITypeSymbol> waiting = new(Sets().Select(static set => set.Entity).Concat(calls.Entities));
        while (waiting.Count > 0)
        {
            if (waiting.Dequeue() is INamedTypeSymbol { TypeKind: TypeKind.Class } type && !entities.Exists(known => AreSame(known, type)))
            {
                entities.Add((INamedTypeSymbol)type.WithNullableAnnotation(NullableAnnotation.NotAnnotated));
                foreach (var target in TargetsOf(type))
                {
                    waiting.Enqueue(target);
                }
            }
        }

        return entities;
    }

    private IEnumerable<ITypeSymbol> TargetsOf(ITypeSymbol type) => PropertiesOf(type)
        .Where(property => IsStored(type, property) && !IsOwned(type, property))
        .Select(static property => Collections.ItemOf(property.Type) ?? property.Type)
        .Where(target => !target.IsBelow("System") && KeyOf(target).Count > 0);
}
