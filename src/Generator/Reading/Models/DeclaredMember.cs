using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>A public property or field of a model, a parameter of its constructor, or the two as one.</summary>
/// <param name="Model">The model.</param>
/// <param name="Symbol">The property or field; the parameter if there is none of its name.</param>
/// <param name="Parameter">The constructor's parameter that gives it, if one does.</param>
/// <param name="Access">How generated code could give it a value.</param>
internal sealed record DeclaredMember(ITypeSymbol Model, ISymbol Symbol, IParameterSymbol? Parameter, MemberAccess Access)
{
    // The values of JsonIgnoreCondition.
    private const int Always = 1;
    private const int WhenReading = 5;

    public string Name => Symbol.Name;

    public ITypeSymbol Type => Parameter?.Type ?? ModelMembers.TypeOf(Symbol);

    public List<AttributeData> Attributes { get; } = ModelMembers.AttributesOf(Model, Symbol, Parameter);

    public AttributeData? Converter => Attributes.Find(InputAttributes.IsJsonConverter);

    public bool SkipsJson =>
        Attributes.Find(Symbols.Json, "JsonIgnore") is { } ignore && ignore.Named("Condition") is null or Always or WhenReading;

    /// <summary>Whether <c>[JsonInclude]</c> lets the serializer set what generated code cannot.</summary>
    public bool IsIncludedInJson => Access == MemberAccess.None && Attributes.Has(Symbols.Json, "JsonInclude");

    /// <summary>Whether only <c>[Editable]</c> or <c>[ReadOnly]</c> keeps a request from setting it.</summary>
    public bool IsWritableButReadOnly => Access != MemberAccess.None
        && (Attributes.Has(Symbols.Annotations, "Editable") || Attributes.Has(InputAttributes.ComponentModel, "ReadOnly"));

    public bool HasDefault => Access switch
    {
        MemberAccess.Constructor => Parameter!.IsOptional,
        MemberAccess.Fill => true,
        MemberAccess.Required => false,
        _ => ModelMembers.HasInitializer(Symbol),
    };

    /// <summary>A model's members in the order declared, a base class's first. A record declares its parameters before all else.</summary>
    public static List<DeclaredMember> AllOf(ITypeSymbol model, IMethodSymbol? constructor)
    {
        var symbols = ModelMembers.InOrder(model);
        var rest = symbols.ToList();
        List<DeclaredMember> members = [];
        foreach (var parameter in constructor?.Parameters ?? [])
        {
            var twin = rest.Find(member => member.Name == parameter.Name)
                ?? rest.Find(member => FieldNameComparer.Instance.Equals(member.Name, parameter.Name));
            members.Add(new DeclaredMember(model, twin ?? parameter, parameter, MemberAccess.Constructor));
            rest.Remove(twin!);
        }

        members.AddRange(rest.Select(member =>
            new DeclaredMember(model, member, null, constructor is null ? MemberAccess.None : ModelMembers.AccessOf(member))));
        return model.IsRecord ? members : [.. members.OrderBy(member => symbols.IndexOf(member.Symbol))];
    }
}
