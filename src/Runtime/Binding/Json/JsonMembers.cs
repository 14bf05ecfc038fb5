using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>
/// A model's members as JSON names them. A member's exact name is the one that the serializer reads, in any letter case. Its other
/// spellings are loose, and count only where the exact one is absent.
/// </summary>
internal sealed class JsonMembers
{
    private readonly ModelShape _model;
    private readonly JsonTypeInfo? _contract;
    private readonly JsonPlans _plans;
    private readonly JsonPropertyInfo?[] _properties;
    private readonly JsonPlan?[] _memberPlans;
    private readonly string[] _exact;
    private readonly byte[][] _exactUtf8;
    private readonly MemberIndex _spellings;

    public JsonMembers(ModelShape model, JsonTypeInfo? contract, JsonPlans plans)
    {
        var members = model.Members;
        (_model, _plans) = (model, plans);
        _contract = contract?.Kind == JsonTypeInfoKind.Object ? contract : null;
        _properties = Array.ConvertAll(members, member => _contract?.Properties.FirstOrDefault(property => Describes(property, member)));
        _memberPlans = new JsonPlan?[members.Length];
        _exact = [.. members.Select((member, i) => _properties[i]?.Name ?? member.JsonName ?? member.Alias ?? ByPolicy(member))];
        _exactUtf8 = Array.ConvertAll(_exact, Encoding.UTF8.GetBytes);
        _spellings = new MemberIndex(members, i => _exact[i], i => members[i].Alias, i => IsRenamed(i) ? null : members[i].Name);
    }

    /// <summary>Whether our reader finds every property that the serializer would set, and makes the model as it would.</summary>
    public bool AgreeWithContract =>
        _contract is null
        || (_contract.ConstructorAttributeProvider is not ConstructorInfo { IsPublic: false } && _contract.Properties.All(IsReadAlike));

    /// <summary>The name in C# of a contract's property; null for one that a modifier has made up.</summary>
    public static string? DeclaredName(JsonPropertyInfo property) => (property.AttributeProvider as MemberInfo)?.Name;

    public static bool IsSettable(JsonPropertyInfo property) => property.Set is not null || property.AssociatedParameter is not null;

    public JsonPlan PlanAt(int position) => _memberPlans[position] ??= _plans.Of(_model.Members[position]);

    /// <summary>The contract's property for a member; null if it has none.</summary>
    public JsonPropertyInfo? PropertyAt(int position) => _properties[position];

    /// <summary>The member for a contract's property; null if binding knows none.</summary>
    public Member? MemberOf(JsonPropertyInfo property) => Array.IndexOf(_properties, property) is >= 0 and var i ? _model.Members[i] : null;

    /// <summary>The position of the member that the reader's property name spells; negative if there is none.</summary>
    /// <param name="reader">The reader.</param>
    /// <param name="expected">The position to try first. Clients mostly send members in the order declared.</param>
    /// <param name="isExact">Whether that is the member's exact name.</param>
    public int Find(ref Utf8JsonReader reader, int expected, out bool isExact)
    {
        var sent = reader.ValueSpan;
        if ((uint)expected < (uint)_exactUtf8.Length && sent.SequenceEqual(_exactUtf8[expected]) && !reader.ValueIsEscaped)
        {
            isExact = true;
            return expected;
        }

        if (reader.ValueIsEscaped || !Ascii.IsValid(sent))
        {
            return Find(reader.GetString()!, out isExact);
        }

        var position = _spellings.Find(sent, expected);
        isExact = position >= 0 && Ascii.EqualsIgnoreCase(sent, _exactUtf8[position]);
        return position;
    }

    /// <inheritdoc cref="Find(ref Utf8JsonReader, int, out bool)"/>
    public int Find(string name, out bool isExact)
    {
        var position = _spellings.Find(name);
        isExact = position >= 0 && name.Equals(_exact[position], StringComparison.OrdinalIgnoreCase);
        return position;
    }

    /// <summary>The value that an object gives each member, by position.</summary>
    /// <param name="json">The object.</param>
    /// <param name="isSerialized">Whether the serializer read it, which takes no loose spelling and may have dropped a property.</param>
    public JsonElement?[] Sort(JsonElement json, bool isSerialized)
    {
        var values = new JsonElement?[_exact.Length];
        foreach (var sent in json.EnumerateObject())
        {
            var name = sent.Name;
            if (isSerialized && _contract is not null)
            {
                if (Array.FindIndex(_properties, property => _plans.NameComparer.Equals(property?.Name, name)) is >= 0 and var read)
                {
                    values[read] = sent.Value;
                }
            }
            else if (Find(name, out var isExact) is >= 0 and var position && (isExact || values[position] is null))
            {
                values[position] = sent.Value;
            }
        }

        return values;
    }

    private bool Describes(JsonPropertyInfo property, Member member) =>
        DeclaredName(property) is { } name ? name == member.Name : property.Name == (member.JsonName ?? ByPolicy(member));

    private string ByPolicy(Member member) => _plans.Options.PropertyNamingPolicy?.ConvertName(member.Name) ?? member.Name;

    private bool IsRenamed(int position)
    {
        var member = _model.Members[position];
        return member.JsonName is not null || (_properties[position] is { } property && property.Name != ByPolicy(member));
    }

    private bool IsReadAlike(JsonPropertyInfo property)
    {
        if (!KnownOptions.Cover(property))
        {
            return false;
        }

        return !IsSettable(property) || (MemberOf(property) is { } member && (!member.IsBound || IsFoundBy(property.Name, member)));
    }

    private bool IsFoundBy(string name, Member member) => _spellings.Find(name) is >= 0 and var i && _model.Members[i] == member;
}
