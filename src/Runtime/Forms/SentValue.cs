using System.Globalization;
using System.Text.Json;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>What a request gave for one place in a form.</summary>
internal abstract class SentValue
{
    /// <summary>Its own texts; null if it has none.</summary>
    public abstract IReadOnlyList<string>? Texts { get; }

    /// <summary>What was given for each member of a model, by position.</summary>
    public abstract SentValue?[] Members(ModelShape model);

    /// <summary>Its rows, in the order that binding reads them.</summary>
    public abstract IEnumerable<(string Key, SentValue? Value)> Rows(CollectionShape shape);

    protected static string KeyOf(int index) => index.ToString(CultureInfo.InvariantCulture);
}

/// <summary>Fields of a form or a query.</summary>
internal sealed class SentFields(Field sent) : SentValue
{
    public Field Field => sent;

    public override IReadOnlyList<string>? Texts => sent.Texts() is { Count: > 0 } texts ? texts : null;

    public static SentValue? Of(Field field, Shape shape)
    {
        if (!field.IsSent)
        {
            return null;
        }

        return JsonParts.Of(field, shape) is { } json ? SentJson.Parse(json, shape, field.Set.Parts!.Plans) : new SentFields(field);
    }

    public override SentValue?[] Members(ModelShape model)
    {
        var slots = new Slot[model.Members.Length];
        model.Split(sent, slots);
        return [.. slots.Select((slot, i) => Of(new Field(sent.Set, slot.Fields), model.Members[i].Shape))];
    }

    public override IEnumerable<(string Key, SentValue? Value)> Rows(CollectionShape shape)
    {
        if (sent.HasChildren)
        {
            var rows = shape is ListShape ? FieldRows.InOrder(sent, out _) : FieldRows.ByKey(sent);
            return rows.Select(row => (row.Key, Of(row.Field, shape.Item)));
        }

        List<(string, SentValue?)> repeated = [];
        foreach (var entry in shape is ListShape ? sent : default)
        {
            if (!entry.IsBlank || shape.Item is Codec)
            {
                repeated.Add((KeyOf(repeated.Count), Of(entry.Alone(), shape.Item)));
            }
        }

        return repeated;
    }
}

/// <summary>A value in JSON.</summary>
/// <param name="json">The value.</param>
/// <param name="plans">The plans by which binding read it.</param>
/// <param name="isSerialized">Whether the serializer read it, or a value that holds it.</param>
internal sealed class SentJson(JsonElement json, JsonPlans plans, bool isSerialized) : SentValue
{
    public override IReadOnlyList<string>? Texts => json.ValueKind switch
    {
        JsonValueKind.Object or JsonValueKind.Array or JsonValueKind.Null => null,
        JsonValueKind.String => [json.GetString()!],
        _ => [json.GetRawText()],
    };

    /// <summary>Parses JSON that binding has accepted; null for a part that it never came to, and that is malformed.</summary>
    public static SentJson? Parse(ReadOnlyMemory<byte> utf8, Shape shape, JsonPlans plans)
    {
        var options = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = int.MaxValue,
        };
        try
        {
            return new SentJson(JsonElement.Parse(utf8.Span, options), plans, plans.Of(shape).SerializedAs is not null);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public override SentValue?[] Members(ModelShape model)
    {
        var members = new SentValue?[model.Members.Length];
        var given = json.ValueKind == JsonValueKind.Object ? plans.Of(model).Members.Sort(json, isSerialized) : [];
        for (var i = 0; i < given.Length; i++)
        {
            if (given[i] is { } value && !model.Members[i].Is(MemberRules.NotJson))
            {
                members[i] = Inner(value, model.Members[i].Shape);
            }
        }

        return members;
    }

    public override IEnumerable<(string Key, SentValue? Value)> Rows(CollectionShape shape)
    {
        if (shape is MapShape)
        {
            return Properties().Select(property => (property.Name, (SentValue?)Inner(property.Value, shape.Item)));
        }

        return json.ValueKind == JsonValueKind.Array
            ? json.EnumerateArray().Select((item, index) => (KeyOf(index), (SentValue?)Inner(item, shape.Item)))
            : [];
    }

    private SentJson Inner(JsonElement value, Shape shape) => new(value, plans, isSerialized || plans.Of(shape).SerializedAs is not null);

    private List<JsonProperty> Properties() => json.ValueKind == JsonValueKind.Object ? [.. json.EnumerateObject()] : [];
}
