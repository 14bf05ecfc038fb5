using System.Text.Json;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using SentRow = (string? Key, UrlFramework.Forms.SentValue? Value);

namespace UrlFramework.Forms;

/// <summary>What a request gave for one place in a form.</summary>
internal abstract class SentValue
{
    /// <summary>Its own texts; null if it has none.</summary>
    public abstract IReadOnlyList<string>? Texts { get; }

    /// <summary>What was given for each member of a model, by position.</summary>
    public abstract SentValue?[] Members(ModelShape model);

    /// <summary>Its rows, in the order that binding reads them. Those that are told apart only by that order have no key.</summary>
    public abstract IEnumerable<SentRow> Rows(CollectionShape shape);
}

/// <summary>Fields of a form or a query.</summary>
internal sealed class SentAsFields(Field sent) : SentValue
{
    public Field Field => sent;

    public override IReadOnlyList<string>? Texts => sent.Texts() is { Count: > 0 } texts ? texts : null;

    public static SentValue? Of(Field field, Shape shape)
    {
        if (!field.IsSent)
        {
            return null;
        }

        return JsonParts.Of(field, shape) is { } json ? SentAsJson.Parse(json, shape, JsonParts.PlansOf(field)) : new SentAsFields(field);
    }

    public override SentValue?[] Members(ModelShape model) => [.. model.Split(sent).Select((part, i) => Of(part, model.Members[i].Shape))];

    public override IEnumerable<SentRow> Rows(CollectionShape shape)
    {
        if (sent.HasChildren)
        {
            var rows = shape is ListShape ? FieldRows.InOrder(sent, out _) : FieldRows.ByKey(sent);
            return rows.Select(row => new SentRow(row.Key, Of(row.Field, shape.Item)));
        }

        List<SentRow> repeated = [];
        foreach (var entry in shape is ListShape ? sent : default)
        {
            if (!entry.IsBlank || shape.Item is Codec)
            {
                repeated.Add((null, Of(entry.Alone(), shape.Item)));
            }
        }

        return repeated;
    }
}

/// <summary>A value in JSON.</summary>
/// <param name="json">The value.</param>
/// <param name="plans">The plans by which binding read it.</param>
/// <param name="isSerialized">Whether the serializer read it, or a value that holds it.</param>
internal sealed class SentAsJson(JsonElement json, JsonPlans plans, bool isSerialized) : SentValue
{
    public override IReadOnlyList<string>? Texts => json.ValueKind switch
    {
        JsonValueKind.Object or JsonValueKind.Array or JsonValueKind.Null => null,
        JsonValueKind.String => [json.GetString()!],
        _ => [json.GetRawText()],
    };

    /// <summary>Parses JSON that binding has accepted; null for a part that it never came to, and that is malformed.</summary>
    public static SentAsJson? Parse(ReadOnlyMemory<byte> utf8, Shape shape, JsonPlans plans)
    {
        var options = new JsonDocumentOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = int.MaxValue,
        };
        try
        {
            return new SentAsJson(JsonElement.Parse(utf8.Span, options), plans, plans.Of(shape).SerializedAs is not null);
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

    public override IEnumerable<SentRow> Rows(CollectionShape shape) => (shape, json.ValueKind) switch
    {
        (MapShape, JsonValueKind.Object) => json.EnumerateObject().Select(entry => new SentRow(entry.Name, Inner(entry.Value, shape.Item))),
        (ListShape, JsonValueKind.Array) => json.EnumerateArray().Select(item => new SentRow(null, Inner(item, shape.Item))),
        _ => [],
    };

    private SentAsJson Inner(JsonElement value, Shape shape) => new(value, plans, isSerialized || plans.Of(shape).SerializedAs is not null);
}
