using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Hands a value to the reader of its shape. Each reader gives <see cref="Variant.Missing"/> after it records an error.</summary>
internal static class ShapeReader
{
    private const string NoFile = "must be a file, in a form with enctype=\"multipart/form-data\"";

    public static Variant Read(Shape shape, Field field, BindState state) => shape switch
    {
        _ when JsonParts.Of(field, shape) is { } json => ReadPart(shape, json, (JsonParts)field.Set, state),
        ModelShape model => ModelReader.Read(model, field, state),
        Codec codec => SimpleReader.Read(codec, field, state),
        CollectionShape collection => CollectionReader.Read(collection, field, state),
        _ => ReadFile(field, state),
    };

    /// <summary>Reads the value that starts at the reader's token, and leaves the reader on its last one.</summary>
    /// <returns>The value, which is <see cref="Variant.Null"/> if a converter gives null.</returns>
    public static Variant Read(ref Utf8JsonReader reader, JsonPlan plan, BindState state) => plan switch
    {
        { SerializedAs: { } type } => SerializerBridge.Read(ref reader, plan.Shape, type, state),
        { Codec: { } codec } => SimpleReader.Read(codec, ref reader, plan, state),
        { Shape: ModelShape model } => ModelReader.Read(model, ref reader, plan, state),
        { Shape: CollectionShape collection } => CollectionReader.Read(collection, ref reader, plan, state),
        _ => state.Fail(ref reader, NoFile),
    };

    /// <summary>What a required member holds when nothing is sent for it: false, an empty list, a model; or nothing.</summary>
    public static Variant FromNothing(Shape shape, BindState state) => shape switch
    {
        Codec { WhenAbsent: { } value } => Variant.OfObject(value),
        CollectionShape collection => Variant.OfObject(collection.Empty()),
        ModelShape { TakesFields: true } model => ModelReader.FromNothing(model, state),
        _ => Variant.Missing,
    };

    private static Variant ReadPart(Shape shape, ReadOnlyMemory<byte> json, JsonParts parts, BindState state)
    {
        parts.ValueCount = JsonText.Check(json.Span, state.Settings, parts.ValueCount);
        state.Json = json;
        var reader = JsonText.Open(json.Span, state.Settings);
        var value = Read(ref reader, parts.Plans.Of(shape), state);
        state.Json = default;
        return value.IsNull ? state.Fail("is required") : value;
    }

    private static Variant ReadFile(Field field, BindState state)
    {
        var files = field.Where(static entry => entry is { IsOwn: true, File: not null });
        return files.IsSingle
            ? Variant.OfObject(files.First.File)
            : state.Fail(files.IsSent ? "takes one file, and several were sent" : NoFile);
    }
}
