using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the declaration of one class, record or struct that is bound from requests.</summary>
/// <param name="shapes">The reader of its members' types.</param>
/// <param name="type">The model.</param>
/// <param name="included">The members that a parameter's <c>[Bind]</c> lets in; null if it has none.</param>
internal sealed class ModelReader(ShapeReader shapes, ITypeSymbol type, List<string>? included)
{
    private readonly ModelFacts _facts = new(type, included);

    public ModelDraft Read(ModelShape shape)
    {
        var constructor = ModelConstructor.Choose(shapes.Types, type);
        var model = new BoundModel { Id = shape.Id, Type = shape.Type, Members = [], IsNarrowed = included is not null };
        var isSerialized = _facts.IsSerialized || type.GetMembers().Any(JsonCustoms.IsJsonConstructor);
        if (constructor is null && !isSerialized)
        {
            return new ModelDraft(type, model, [], [new Flaw(ModelConstructor.WhyNone(type), type.Short())]);
        }

        var declared = DeclaredMember.AllOf(type, constructor);
        var reader = new MemberReader(shapes, _facts);
        List<MemberDraft> members = [.. declared.Select(reader.Read).OfType<MemberDraft>()];
        var hasCustomMember = declared.Exists(CustomizesJson) || (constructor is not null && IncludesHiddenMember());
        model = model with
        {
            Validators = _facts.SkipsValidation ? [] : FieldFacts.Validators(shapes.Types, _facts.Attributes),
            SkipsValidation = _facts.SkipsValidation,
            CanCreate = constructor is not null,
            UsesSerializer = _facts.CustomizesJson || hasCustomMember,
            NeedsProperties = declared.Exists(static member => member.Attributes.Exists(IsCompare)),
            Derived = [.. DerivedTypes().Select(derived => shapes.Read(derived, included))],
            Warnings = UseWarnings.Of([constructor, .. declared.Select(static member => member.Symbol)]),
        };
        return new ModelDraft(type, model, members, [.. Check(constructor, declared, members, isSerialized)]);
    }

    private static bool IsCompare(AttributeData attribute) => attribute.CountsAs(Symbols.Annotations, "Compare");

    private static bool CustomizesJson(DeclaredMember member) =>
        member.IsIncludedInJson
        || member.Attributes.Has(Symbols.Json, "JsonExtensionData")
        || (member.Converter is { } converter && !JsonCustoms.WritesEnumsByName(converter));

    private IEnumerable<ISymbol> HiddenMembers() => type.Lineage()
        .SelectMany(static owner => owner.GetMembers())
        .Where(static member => member.DeclaredAccessibility != Accessibility.Public);

    private bool IncludesHiddenMember() => HiddenMembers().Any(static member => member.GetAttributes().Has(Symbols.Json, "JsonInclude"));

    private IEnumerable<ITypeSymbol> DerivedTypes() => type.GetAttributes().TypesIn(Symbols.Json, "JsonDerivedType")
        .Where(derived => derived.Lineage().Skip(1).Concat(derived.AllInterfaces).Contains(type, SymbolEqualityComparer.Default));

    private bool IsNeededButUnnameable(DeclaredMember member) =>
        member.Access is MemberAccess.Constructor or MemberAccess.Required
        && (member.Type.IsRefLikeType || !shapes.Types.CanName(member.Type));

    private IEnumerable<Flaw> Check(IMethodSymbol? constructor, List<DeclaredMember> declared, List<MemberDraft> members, bool isSerialized)
    {
        var name = type.Short();
        if (constructor is not null && !constructor.SetsRequiredMembers())
        {
            if (declared.Find(static member => member.Parameter is not null && ModelMembers.IsRequired(member.Symbol)) is { } twice)
            {
                yield return new Flaw(BindingCause.RequiredAndConstructed, twice.Name, name);
            }

            if (HiddenMembers().FirstOrDefault(ModelMembers.IsRequired) is { } hidden)
            {
                yield return new Flaw(BindingCause.RequiredAndHidden, hidden.Name, name);
            }
        }

        if (declared.Find(IsNeededButUnnameable) is { } unnameable)
        {
            yield return new Flaw(BindingCause.MemberUnnameable, $"{name}.{unnameable.Name}", unnameable.Type.Short());
        }

        // A type that parses itself often has a converter for the sake of other frameworks.
        var isSimple = shapes.SimpleTypes.Of(type) is not null;
        var flaws = InputAttributes.Check(shapes.Types, _facts.Attributes, name, isClass: true);
        foreach (var flaw in flaws.Where(flaw => !(isSimple && flaw.IsWarning)))
        {
            yield return flaw;
        }

        if (_facts.Included?.Find(listed => !declared.Exists(member => member.Name == listed)) is { } unknown)
        {
            yield return new Flaw(BindingCause.BindNamesNoMember, unknown, name);
        }

        var assigned = members.Select(static draft => draft.Member).Where(static member => member.Access != MemberAccess.None).ToList();
        var clash = assigned.GroupBy(static member => member.Field.Key, FieldNameComparer.Instance)
            .FirstOrDefault(static same => same.Count() > 1);
        if (clash is not null)
        {
            yield return new Flaw(BindingCause.MembersClash, clash.First().Field.Name, clash.Last().Field.Name, name);
        }

        var isWritable = assigned.Count > 0 || declared.Exists(static member => member.IsWritableButReadOnly)
            || _facts.Populates || declared.Exists(static member => JsonCustoms.Populates(member.Attributes));
        if (!isWritable && !isSerialized && !members.Exists(static draft => draft.Member.Field.Shape is FlawedShape))
        {
            yield return new Flaw(BindingCause.NothingToBind, name);
        }
    }
}
