using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>The parts of a multipart form that hold JSON for a model, as scripts send one beside a file.</summary>
internal sealed class JsonParts(BindingSettings settings)
{
    private readonly Dictionary<IFormFile, ReadOnlyMemory<byte>> _files = [];
    private long _size;
    private int _values;

    public JsonPlans Plans => settings.JsonPlans;

    /// <summary>The JSON of a field that is one such part; null for any other field.</summary>
    public static ReadOnlyMemory<byte>? Of(Field field, Shape shape)
    {
        if (field.Set?.Parts is not { } parts || shape is Codec or FileShape or ListShape { Item: Codec or FileShape })
        {
            return null;
        }

        return field.Single is { IsDamaged: false } entry ? parts.Read(entry) : null;
    }

    /// <summary>The plans by which the JSON of such a field is read.</summary>
    public static JsonPlans PlansOf(Field part) => part.Set.Parts!.Plans;

    public Variant Bind(ReadOnlyMemory<byte> json, BoundShape shape, BindState state)
    {
        _values = JsonText.Check(json.Span, settings, _values);
        state.Json = json;
        Utf8JsonReader reader = JsonText.Open(json.Span, state.Settings);
        var value = shape.Bind(ref reader, Plans.Of(shape.Declared), state);
        state.Json = default;
        return value.IsNull ? state.Fail("is required") : value;
    }

    private ReadOnlyMemory<byte>? Read(FieldEntry entry)
    {
        if (entry.File is not { } file)
        {
            var isJson = entry.Value.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'[', ..];
            return isJson ? entry.Value.ToArray() : default(ReadOnlyMemory<byte>?);
        }

        // A script can give a part a content type only by making it a blob, which arrives as a file.
        if (!_files.TryGetValue(file, out var json) && ContentType.Parse(file.ContentType) is { Kind: BodyKinds.Json } type)
        {
            json = Charsets.ToUtf8(ReadAll(file), type.Encoding());
            _files[file] = json;
        }

        return json.IsEmpty ? default(ReadOnlyMemory<byte>?) : json;
    }

    // The platform has buffered the file by now, so nothing waits for the client here.
    private byte[] ReadAll(IFormFile file)
    {
        _size += file.Length;
        if (_size > settings.MaxBodySize)
        {
            throw RefusedException.TooLarge(settings.MaxBodySize);
        }

        var bytes = new byte[file.Length];
        using var stream = file.OpenReadStream();
        stream.ReadExactly(bytes);
        return bytes;
    }
}
