using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>A multipart form. Some of its parts may hold JSON for a model, as scripts send one beside a file.</summary>
internal sealed class JsonParts(BindingSettings settings, int fields) : FieldSet(settings.Limits.MaxDepth, fields: fields)
{
    private readonly Dictionary<IFormFile, ReadOnlyMemory<byte>> _files = [];
    private long _size;

    /// <summary>The JSON values in the parts that have been bound, which count together towards the limit.</summary>
    public int ValueCount { get; set; }

    public JsonPlans Plans => settings.JsonPlans;

    /// <summary>The JSON of a field that is one such part; null for any other field.</summary>
    public static ReadOnlyMemory<byte>? Of(Field field, Shape shape) =>
        field is { Set: JsonParts parts, IsSingle: true, First.IsDamaged: false } && !shape.IsValue ? parts.Read(field.First) : null;

    /// <summary>The plans by which the JSON of such a field is read.</summary>
    public static JsonPlans PlansOf(Field part) => ((JsonParts)part.Set).Plans;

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
            json = Charsets.ToUtf8(ReadAll(file), Charsets.Declared(type.Charset));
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
