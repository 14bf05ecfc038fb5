using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Finds the members that JSON left out. The serializer passes zero for those, as if zero had been sent.</summary>
internal static class SerializedMembers
{
    public static bool AreAllIn(JsonElement json, JsonTypeInfo info)
    {
        var names = info.Properties
            .Where(static property => property.Set is not null || property.AssociatedParameter is not null)
            .Select(static property => property.Name)
            .ToList();
        return names.Count > 0 && json.ValueKind == JsonValueKind.Object
            && !names.Except(json.EnumerateObject().Select(static member => member.Name), ComparerOf(info)).Any();
    }

    /// <summary>Reports each one that had to be sent, at any depth.</summary>
    public static void Require(JsonElement json, object value, BoundShape shape, BindState state)
    {
        if (shape is ListShape list && json.ValueKind == JsonValueKind.Array
            && value is IList items && items.Count == json.GetArrayLength())
        {
            RequireInItems(json, items, list, state);
        }
        else if (shape is ModelShape model && json.ValueKind == JsonValueKind.Object
            && SerializerFacts.FindInfo(value.GetType(), state.Settings.Json) is { Kind: JsonTypeInfoKind.Object } info)
        {
            RequireInModel(json, value, model.Of(value), info, state);
        }
    }

    private static StringComparer ComparerOf(JsonTypeInfo info) =>
        info.Options.PropertyNameCaseInsensitive ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    private static void RequireInItems(JsonElement json, IList items, ListShape list, BindState state)
    {
        var frame = state.EnterRows();
        foreach (var item in json.EnumerateArray())
        {
            frame.Position++;
            if (item.ValueKind is JsonValueKind.Object or JsonValueKind.Array && items[frame.Position] is { } own && !state.IsFull)
            {
                Require(item, own, list.ItemBinder, state);
            }
        }

        state.Leave(frame);
    }

    private static void RequireInModel(JsonElement json, object value, ModelShape model, JsonTypeInfo info, BindState state)
    {
        var sent = json.EnumerateObject().ToLookup(static member => member.Name, static member => member.Value, ComparerOf(info));
        var frame = state.EnterModel(model.Members);
        foreach (var property in info.Properties)
        {
            if (model.Find(property.Name) is not { } member || member.Is(MemberRules.Never | MemberRules.NotJson))
            {
                continue;
            }

            frame.Position = Array.IndexOf(model.Members, member);
            if (!sent.Contains(property.Name))
            {
                RequireIfValue(member, property, state);
            }
            else if (property.CustomConverter is null && member.Shape is not Codec && member.Get?.Invoke(value) is { } own)
            {
                Require(sent[property.Name].First(), own, member.Binder, state);
            }
        }

        state.Leave(frame);
    }

    private static void RequireIfValue(Member member, JsonPropertyInfo property, BindState state)
    {
        var passesForZero = member.Shape.Type.IsValueType && !member.Is(MemberRules.ReadOnly)
            && !member.Shape.IsNullHandledBy(property.CustomConverter);
        if (passesForZero || member.Is(MemberRules.MustBeSent))
        {
            MemberBinder.Absent(member, state);
        }
    }
}
