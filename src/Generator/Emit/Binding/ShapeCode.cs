using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Spells the expressions that give shapes and members at run time.</summary>
internal static class ShapeCode
{
    private const string Shapes = Runtime + ".Shapes";
    private const string Codecs = Runtime + ".Codecs";

    public static string Property(string modelId) => modelId + "Shape";

    public static string Shape(this Speller spell, Shape shape) => shape switch
    {
        SimpleShape { Kind: SimpleKind.TryParse, AsModel: { } model } => spell.Shape(model),
        SimpleShape { Kind: not SimpleKind.TryParse } simple => spell.Codec(simple),
        FileShape => $"{Shapes}.File",
        ListShape { Kind: ListKind.FormFiles } => $"{Shapes}.Files()",
        ListShape list => $"{Shapes}.List<{spell.Type(list.ItemType)}, {spell.Type(list.Type)}>"
            + $"({spell.Shape(list.Item)}, {Truth(list.ItemType.MayBeNull)}, static items => {spell.Make(list, "items")})",
        MapShape map => $"{Shapes}.Map<{spell.Type(map.Key.Type)}, {spell.Type(map.ValueType)}, {spell.Type(map.Type)}>"
            + $"({spell.Codec(map.Key)}, {spell.Shape(map.Value)}, {Truth(map.ValueType.MayBeNull)}, static map => {Make(map)})",
        ModelShape model => Property(model.Id),
        _ => $"{Shapes}.Model<{spell.Type(shape.Type)}>(static () => [], null, [], usesSerializer: true)",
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
        SimpleKind.Enum or SimpleKind.Flags => $"Choice<{spell.Type(shape.Type)}>(isFlags: {Truth(shape.Kind == SimpleKind.Flags)})",
        _ => $"Parsable<{spell.Type(shape.Type)}>()",
    };

    /// <summary>An expression that makes a collection from a sequence of its items.</summary>
    public static string Make(this Speller spell, ListShape list, string items) => list.Kind == ListKind.SetInterface
        ? $"new global::System.Collections.Generic.HashSet<{spell.Type(list.ItemType)}>({items})"
        : $"[.. {items}]";

    /// <summary>The runtime's <c>Member</c> for a parameter, or for a member of a model.</summary>
    public static string Member(this Speller spell, FieldModel field, BoundMember? member = null, TypeRef? owner = null)
    {
        (string Rule, bool Holds)[] rules =
        [
            ("Nullable", field.IsNullable),
            ("HasDefault", field.HasDefault),
            ("Settable", member?.MayBeLeft == true),
            ("MustBeSent", field.MustBeSent),
            ("Never", member?.Role == MemberRole.Never),
            ("NotJson", member?.SkipsJson == true),
            ("ReadOnly", member?.Role is MemberRole.Computed or MemberRole.SerializerOnly),
            ("InQuery", member?.InQuery == true),
        ];
        var held = rules.Where(static rule => rule.Holds).Select(static rule => rule.Rule).DefaultIfEmpty("None");
        var shape = spell.Shape(field.Shape ?? SimpleShape.Text);
        return $"new({Literal(field.Name)}, {shape}, {string.Join(" | ", held.Select(static rule => $"{Runtime}.MemberRules.{rule}"))})"
            + ActionEmitter.Initializer(
                ("Get", member?.CanRead == true ? $"static model => (({spell.Type(owner!)})model).{Identifier(field.Name)}" : null),
                ("Alias", field.Alias is null ? null : Literal(field.Alias)),
                ("Display", field.Display is null ? null : $"static () => {spell.Text(field.Display)}"),
                ("Validators", field.Validators.Count == 0 || field.SkipsValidation ? null : List(field.Validators.Select(spell.New))));
    }

    public static string Text(this Speller spell, DisplayText display) =>
        display.Resource is { } attribute ? spell.New(attribute) + ".GetName()" : Literal(display.Text);

    public static string Truth(bool value) => value ? "true" : "false";

    private static string Make(MapShape map) => map.Kind switch
    {
        MapKind.Dictionary => "map",
        MapKind.Copied => "new(map)",
        _ => "global::System.Collections.Immutable.ImmutableDictionary.CreateRange(map)",
    };
}
