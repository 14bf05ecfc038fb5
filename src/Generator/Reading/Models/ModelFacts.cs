using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>What the attributes of a model's class say about all its members.</summary>
internal sealed class ModelFacts
{
    public ModelFacts(ITypeSymbol type, List<string>? included)
    {
        Name = type.Short();
        Attributes = [.. type.Lineage().Where(static owner => owner.SpecialType == SpecialType.None).SelectMany(AttributesOf)];
        ClassIncluded = FieldFacts.Included(Attributes);
        Included = included ?? ClassIncluded;
        SkipsValidation = FieldFacts.SkipsValidation(Attributes);
        NeedsEveryMember = FieldFacts.MustBeSent(Attributes);
        HasConverter = type.GetAttributes().Any(InputAttributes.IsJsonConverter);
        CustomizesJson = HasConverter || IsPolymorphic(type) || Attributes.Has(Symbols.Json, "JsonUnmappedMemberHandling");
        Populates = JsonCustoms.Populates(type.GetAttributes());
        IsSerialized = CustomizesJson || type.Lineage().Concat(type.AllInterfaces).Any(IsPolymorphic);
    }

    public string Name { get; }

    /// <summary>Those of the class, its bases and their metadata classes.</summary>
    public List<AttributeData> Attributes { get; }

    /// <summary>The members that the nearest <c>[Bind]</c> lists; null if there is none.</summary>
    public List<string>? Included { get; }

    public bool SkipsValidation { get; }

    /// <summary>Whether the class is marked <c>[BindRequired]</c>.</summary>
    public bool NeedsEveryMember { get; }

    public bool HasConverter { get; }

    /// <summary>Whether the serializer fills in the objects that its members already have.</summary>
    public bool Populates { get; }

    public bool CustomizesJson { get; }

    /// <summary>Whether the serializer may make it: for its own sake, or in place of a base type.</summary>
    public bool IsSerialized { get; }

    private List<string>? ClassIncluded { get; }

    /// <summary>Whether a member is let in. As in MVC, a parameter's <c>[Bind]</c> cannot add to that of the class.</summary>
    public bool Includes(string member) => Included?.Contains(member) != false && ClassIncluded?.Contains(member) != false;

    private static bool IsPolymorphic(ITypeSymbol type) => type.GetAttributes().Has(Symbols.Json, "JsonDerivedType");

    private static IEnumerable<AttributeData> AttributesOf(INamedTypeSymbol type) =>
        type.GetAttributes().Concat(ModelMembers.MetadataClassesOf(type).SelectMany(static described => described.GetAttributes()));
}
