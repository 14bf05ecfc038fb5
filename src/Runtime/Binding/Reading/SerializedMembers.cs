using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Finds the members that JSON left out. The serializer passes zero for those, as if zero had been sent.</summary>
internal static class SerializedMembers
{
    /// <summary>Whether an object gives every property that the serializer can set.</summary>
    public static bool AreAllIn(JsonElement json, JsonTypeInfo contract, BindState state)
    {
        var settable = contract.Properties.Where(JsonMembers.IsSettable).ToList();
        return settable.Count > 0 && !Absent(settable, json, state).Any();
    }

    /// <summary>The name of a property that the serializer demands and an object lacks; null if there is none.</summary>
    public static string? FirstMissing(JsonElement json, JsonTypeInfo contract, BindState state) =>
        json.ValueKind == JsonValueKind.Object && contract.Kind == JsonTypeInfoKind.Object
            ? Absent(contract.Properties.Where(static property => property.IsRequired), json, state).FirstOrDefault()
            : null;

    /// <summary>Reports each one that had to be sent, at any depth.</summary>
    public static void Require(JsonElement json, object value, Shape shape, BindState state)
    {
        if (shape is ListShape list && json.ValueKind == JsonValueKind.Array
            && value is IList items && items.Count == json.GetArrayLength())
        {
            RequireInItems(json, items, list, state);
        }
        else if (shape is ModelShape model && json.ValueKind == JsonValueKind.Object && !json.TryGetProperty("$ref"u8, out _))
        {
            RequireInModel(json, value, model.Of(value), state);
        }
    }

    private static IEnumerable<string> Absent(IEnumerable<JsonPropertyInfo> properties, JsonElement json, BindState state) =>
        properties.Select(static property => property.Name)
            .Except(json.EnumerateObject().Select(static member => member.Name), state.Settings.JsonPlans.NameComparer);

    private static void RequireInItems(JsonElement json, IList items, ListShape list, BindState state)
    {
        var frame = state.EnterRows();
        foreach (var item in json.EnumerateArray())
        {
            frame.Position++;
            if (item.ValueKind is JsonValueKind.Object or JsonValueKind.Array && items[frame.Position] is { } own && !state.IsFull)
            {
                Require(item, own, list.Item, state);
            }
        }

        state.Leave();
    }

    private static void RequireInModel(JsonElement json, object value, ModelShape model, BindState state)
    {
        var members = state.Settings.JsonPlans.Of(model).Members;
        var sent = members.Sort(json, isSerialized: true);
        var frame = state.EnterModel(model);
        for (var i = 0; i < sent.Length; i++)
        {
            var member = model.Members[i];
            if (members.PropertyAt(i) is not { } property || member.Is(MemberRules.Never | MemberRules.NotJson | MemberRules.InQuery))
            {
                continue;
            }

            frame.Position = i;
            if (sent[i] is not { } given)
            {
                RequireIfValue(member, property, state);
            }
            else if (member.ChecksBlankAsNull)
            {
                CheckIfMadeBlank(member, given, value, state);
            }
            else if (property.CustomConverter is null && member.Shape is not Codec && member.Get?.Invoke(value) is { } own)
            {
                Require(given, own, member.Shape, state);
            }
        }

        state.Leave();
    }

    private static void RequireIfValue(Member member, JsonPropertyInfo property, BindState state)
    {
        var passesForZero = member.Shape.Type.IsValueType && !member.Is(MemberRules.ReadOnly)
            && !member.Shape.IsNullHandledBy(property.CustomConverter);
        if (passesForZero || member.Is(MemberRules.MustBeSent))
        {
            MemberReader.Absent(member, state);
        }
    }

    // A setter or a converter that trims can leave an empty text, which the later checks would take for a default.
    private static void CheckIfMadeBlank(Member member, JsonElement given, object model, BindState state)
    {
        var wasText = given.ValueKind == JsonValueKind.String && !given.ValueEquals(""u8);
        if (wasText && member.Get?.Invoke(model) is "" && state.Validates)
        {
            Validation.OfMember(member, model, "", state);
        }
    }
}
