using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Binding;

/// <summary>
/// Copies JSON for the serializer, which knows nothing of binding's rules, without the members that a body may not set. Several
/// filters may apply to one value, since the serializer picks the derived type; what any of them keeps out stays out.
/// </summary>
/// <param name="shape">What binding knows of the value; null within a member that generated code cannot see.</param>
/// <param name="type">The type whose contract names the members; null if a converter decides on the names.</param>
/// <param name="plans">The action's plans.</param>
internal sealed class JsonFilter(Shape? shape, Type? type, JsonPlans plans)
{
    /// <summary>Holds the items of a list under <c>ReferenceHandler.Preserve</c>.</summary>
    private const string PreservedItems = "$values";

    private readonly ModelShape? _model = shape is null ? null : ModelShape.Behind(shape);
    private readonly JsonTypeInfo? _contract = type is null ? null : plans.ContractOf(Nullable.GetUnderlyingType(type) ?? type);

    private bool IsCollection => shape is CollectionShape || _contract?.Kind is JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary;

    private bool IsList => shape is ListShape || _contract?.Kind == JsonTypeInfoKind.Enumerable;

    private bool HasRules => IsCollection || Rules.Count > 0 || Variants.Length > 1;

    private JsonFilter Item => IsCollection ? plans.FilterOf(shape?.Element, _contract?.ElementType ?? shape?.Element?.Type) : this;

    /// <summary>This filter, and those of the types that the serializer may make in its place.</summary>
    private JsonFilter[] Variants => field ??= [.. DerivedFilters().Prepend(this).Distinct()];

    private ILookup<string, Rule> Rules =>
        field ??= _contract?.Kind == JsonTypeInfoKind.Object ? RulesOfContract(_contract) : RulesOfNames();

    public void Copy(JsonElement json, Utf8JsonWriter writer) => Copy(json, [this], writer);

    private static void Copy(JsonElement json, JsonFilter[] filters, Utf8JsonWriter writer)
    {
        var hasRules = Array.Exists(filters, static filter => filter.HasRules);
        if (hasRules && json.ValueKind == JsonValueKind.Object)
        {
            CopyObject(json, [.. filters.SelectMany(static filter => filter.Variants)], writer);
        }
        else if (hasRules && json.ValueKind == JsonValueKind.Array)
        {
            var items = Array.ConvertAll(filters, static filter => filter.Item);
            writer.WriteStartArray();
            foreach (var item in json.EnumerateArray())
            {
                Copy(item, items, writer);
            }

            writer.WriteEndArray();
        }
        else
        {
            // A converter may read the bytes as they were sent, so they are not escaped anew.
            writer.WriteRawValue(JsonMarshal.GetRawUtf8Value(json), skipInputValidation: true);
        }
    }

    private static void CopyObject(JsonElement json, JsonFilter[] filters, Utf8JsonWriter writer)
    {
        HashSet<string> names = [];
        HashSet<Rule> given = [];
        writer.WriteStartObject();
        foreach (var member in json.EnumerateObject())
        {
            var name = member.Name;
            List<Rule> rules = [.. filters.SelectMany(filter => filter.RulesFor(name))];
            if (!names.Add(name) || rules.Exists(rule => rule.IsProperty && given.Contains(rule)))
            {
                throw new RefusedException($"The JSON gives the member '{name}' twice.");
            }

            given.UnionWith(rules.Where(static rule => rule.IsProperty));
            if (rules.Exists(static rule => rule.IsKeptOut))
            {
                continue;
            }

            writer.WritePropertyName(name);
            var isBlank = member.Value.ValueKind == JsonValueKind.String && member.Value.ValueEquals(""u8);
            if (isBlank && rules.Exists(static rule => rule.TakesBlankAsNull))
            {
                writer.WriteNullValue();
            }
            else
            {
                Copy(member.Value, [.. rules.SelectMany(static rule => rule.Inner).Distinct()], writer);
            }
        }

        writer.WriteEndObject();
    }

    private static bool IsKeptOut(Member member) => member.Is(MemberRules.Never | MemberRules.InQuery);

    private IEnumerable<Rule> RulesFor(string name) =>
        IsCollection ? [new Rule([IsList && name == PreservedItems ? this : Item])] : Rules[name];

    private IEnumerable<JsonFilter> DerivedFilters()
    {
        var declared = _model?.Derived ?? [];
        var configured = _contract?.PolymorphismOptions?.DerivedTypes.Select(static derived => derived.DerivedType) ?? [];
        foreach (var derived in declared.Select(static known => known.Type).Union(configured))
        {
            var derivedShape = Array.Find(declared, known => known.Type == derived) ?? shape;
            yield return plans.FilterOf(derivedShape, type is null ? null : derived);
        }
    }

    private ILookup<string, Rule> RulesOfContract(JsonTypeInfo contract) =>
        contract.Properties.ToLookup(static property => property.Name, RuleOf, plans.NameComparer);

    private Rule RuleOf(JsonPropertyInfo property)
    {
        var name = JsonMembers.DeclaredName(property);
        var member = name is null ? _model?.Find(property.Name) : Array.Find(_model?.Members ?? [], member => member.Name == name);
        var byContract = plans.FilterOf(member?.Shape, property.PropertyType);
        var hasConverter = property.CustomConverter is not null;
        return new Rule(hasConverter ? [byContract, plans.FilterOf(member?.Shape, null)] : [byContract])
        {
            IsProperty = true,
            IsKeptOut = member is null ? _model?.IsNarrowed == true || UnseenMembers.IsNeverBound(property) : IsKeptOut(member),
            TakesBlankAsNull = member?.ChecksBlankAsNull == true && !hasConverter,
        };
    }

    // A converter may take a member by any of its names.
    private ILookup<string, Rule> RulesOfNames()
    {
        List<(string Name, Rule Rule)> rules = [];
        foreach (var member in _model?.Members ?? [])
        {
            JsonFilter[] inner = [plans.FilterOf(member.Shape, null), plans.FilterOf(null, member.Shape.Type)];
            var rule = new Rule(inner) { IsKeptOut = IsKeptOut(member) };
            string?[] names = [member.Name, member.Alias, member.JsonName];
            rules.AddRange(names.OfType<string>().Select(name => (name, rule)));
        }

        return rules.ToLookup(static pair => pair.Name, static pair => pair.Rule, FieldNameComparer.Instance);
    }

    /// <summary>What becomes of the JSON members of one name.</summary>
    private sealed class Rule(JsonFilter[] inner)
    {
        /// <summary>The filters of its value.</summary>
        public JsonFilter[] Inner { get; } = inner;

        /// <summary>Whether it is one property of a contract, which an object must give only once.</summary>
        public bool IsProperty { get; init; }

        public bool IsKeptOut { get; init; }

        public bool TakesBlankAsNull { get; init; }
    }
}
