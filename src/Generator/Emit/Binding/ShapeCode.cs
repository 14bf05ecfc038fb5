using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Spells the expressions that give shapes and codecs at run time.</summary>
internal static class ShapeCode
{
    private const string Shapes = Runtime + ".Shapes";
    private const string Codecs = Runtime + ".Codecs";

    /// <summary>The name of the class that binds a model.</summary>
    public static string ClassName(string modelId) => modelId + "Shape";

    /// <summary>An expression, within the generated namespace, that gives a model's shape.</summary>
    public static string Instance(string modelId) => ClassName(modelId) + ".Instance";

    public static string Shape(this Speller spell, Shape shape) => shape switch
    {
        SimpleShape { Kind: SimpleKind.TryParse, AsModel: { } model } simple =>
            $"{Codecs}.Parsed<{spell.Type(simple.Type)}>({spell.Parser(simple)}, asModel: static () => {spell.Shape(model)})",
        SimpleShape simple => spell.Codec(simple),
        FileShape => $"{Shapes}.File",
        ListShape { Kind: ListKind.FormFiles } => $"{Shapes}.Files()",
        ListShape list => spell.List(list),
        MapShape map => $"{Shapes}.Map<{spell.Type(map.Key.Type)}, {spell.Type(map.ValueType)}, {spell.Type(map.Type)}>"
            + $"({spell.Codec(map.Key)}, {spell.Shape(map.Value)}, {Truth(map.ValueType.MayBeNull)}, static map => {Make(map)})",
        ModelShape model => Instance(model.Id),
        _ => $"{Shapes}.Opaque<{spell.Type(shape.Type)}>()",
    };

    public static string Codec(this Speller spell, SimpleShape shape) => Codecs + "." + shape.Kind switch
    {
        SimpleKind.Text => "Text",
        SimpleKind.Boolean => "Boolean",
        SimpleKind.Integer => $"Integer<{spell.Type(shape.Type)}>()",
        SimpleKind.Fraction => $"Fraction<{spell.Type(shape.Type)}>()",
        SimpleKind.Guid => "Uuid",
        SimpleKind.DateOnly => "Date",
        SimpleKind.TimeOnly => "Time",
        SimpleKind.DateTime => "Moment",
        SimpleKind.DateTimeOffset => "Instant",
        SimpleKind.TimeSpan => "Duration",
        SimpleKind.Uri => "Url",
        SimpleKind.Bytes => "Bytes",
        SimpleKind.Enum or SimpleKind.Flags => spell.Choice(shape),
        SimpleKind.TryParse => $"Parsed<{spell.Type(shape.Type)}>({spell.Parser(shape)})",
        _ => $"Parsable<{spell.Type(shape.Type)}>()",
    };

    /// <summary>An expression that makes a collection from a sequence of its items.</summary>
    public static string Make(this Speller spell, ListShape list, string items) => list.Kind == ListKind.SetInterface
        ? $"new global::System.Collections.Generic.HashSet<{spell.Type(list.ItemType)}>({items})"
        : $"[.. {items}]";

    public static string Text(this Speller spell, DisplayText display, string getter = "GetName") =>
        display.Resource is { } attribute ? $"{spell.New(attribute)}.{getter}()" : Literal(display.Text);

    public static string Truth(bool value) => value ? "true" : "false";

    /// <summary>The flags of a runtime enum that hold.</summary>
    public static string Flags(string type, params (string Name, bool Holds)[] flags) =>
        string.Join(" | ", flags.Where(static flag => flag.Holds).Select(static flag => flag.Name).DefaultIfEmpty("None")
            .Select(name => $"{Runtime}.{type}.{name}"));

    private static string List(this Speller spell, ListShape list)
    {
        var make = list.Kind == ListKind.List ? "items" : spell.Make(list, "items");
        return $"{Shapes}.List<{spell.Type(list.ItemType)}, {spell.Type(list.Type)}>"
            + $"({spell.Shape(list.Item)}, {Truth(list.ItemType.MayBeNull)}, static items => {make})";
    }

    private static string Choice(this Speller spell, SimpleShape shape)
    {
        var type = spell.Type(shape.Type);
        var jsonNames = shape.Choices.Where(static choice => choice.JsonName is not null)
            .Select(choice => $", ({Literal(choice.JsonName!)}, {Literal(choice.Name)})");
        return $"Choice<{type}>(isFlags: {Truth(shape.Kind == SimpleKind.Flags)}{string.Concat(jsonNames)})";
    }

    private static string Parser(this Speller spell, SimpleShape shape)
    {
        var type = spell.Type(shape.Type);
        var provider = shape.Parser!.TakesProvider ? "global::System.Globalization.CultureInfo.InvariantCulture, " : "";
        spell.Allow(shape.Parser.Warnings);
        return $"static (text, out value) => {type}.TryParse(text, {provider}out value)";
    }

    private static string Make(MapShape map) => map.Kind switch
    {
        MapKind.Dictionary => "map",
        MapKind.Copied => "new(map)",
        _ => "global::System.Collections.Immutable.ImmutableDictionary.CreateRange(map)",
    };
}
