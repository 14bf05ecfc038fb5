using System.Runtime.InteropServices;
using System.Text.Json;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>A value of a JSON body.</summary>
internal sealed class JsonField(JsonElement json, string? name = null) : Field
{
    private string? Name { get; } = name;

    public JsonElement Json => json;

    public override bool IsNull => json.ValueKind == JsonValueKind.Null;

    public override bool IsBlank => json.ValueKind == JsonValueKind.String && json.ValueEquals(""u8);

    public override IReadOnlyList<string>? Texts(Codec codec) => json.ValueKind switch
    {
        JsonValueKind.String => [json.GetString()!],
        JsonValueKind.Number when codec.JsonKind == JsonValueKind.Number => [codec.IsInteger ? WithoutZeroFraction(json.GetRawText()) : json.GetRawText()],
        JsonValueKind.True or JsonValueKind.False when codec.JsonKind == JsonValueKind.True => [json.GetRawText()],
        _ => null,
    };

    public override List<KeyValuePair<string, Field>>? Children() => json.ValueKind != JsonValueKind.Object
        ? null
        : [.. json.EnumerateObject().Select(static member => member.Name is var name ? new KeyValuePair<string, Field>(name, new JsonField(member.Value, name)) : default)];

    public override List<KeyValuePair<int, Field>>? Items(BindingLimits limits) => json.ValueKind != JsonValueKind.Array
        ? null
        : [.. json.EnumerateArray().Select(static (item, index) => new KeyValuePair<int, Field>(index, new JsonField(item)))];

    public override Field Merge(Field other) => JsonMarshal.GetRawUtf8Value(json).SequenceEqual(JsonMarshal.GetRawUtf8Value(((JsonField)other).Json))
        ? this
        : throw new RefusedException($"The JSON gives one member twice, as '{Name}' and '{((JsonField)other).Name}', with different values.");

    public override void Record(string path, FormValues? raw)
    {
        if (raw is not null && json.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array or JsonValueKind.Null))
        {
            raw.Add(path, json.ValueKind == JsonValueKind.String ? json.GetString()! : json.GetRawText());
        }
    }

    // Some serializers write 2 as 2.0. In a JSON number, unlike typed text, the point cannot be a thousands separator.
    private static string WithoutZeroFraction(string number) => number.AsSpan().TrimEnd('0') is [.. var whole, '.'] ? whole.ToString() : number;
}
