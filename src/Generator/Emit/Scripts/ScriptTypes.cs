using System.Globalization;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using static UrlFramework.Generators.Emit.JavaScript;

namespace UrlFramework.Generators.Emit;

/// <summary>Spells the types of arguments, for the module and for its declarations, and keeps the models that they mention.</summary>
internal sealed class ScriptTypes(IEnumerable<ControllerModel> controllers)
{
    private readonly ILookup<string, BoundModel> _known =
        controllers.SelectMany(static controller => controller.Models).ToLookup(static model => model.Id);

    /// <summary>The models that have been mentioned. Spelling the members of one can add more.</summary>
    public List<BoundModel> Models { get; } = [];

    /// <summary>The members that a link writes.</summary>
    public static IEnumerable<BoundMember> MembersOf(BoundModel model) =>
        model.Members.Where(static member => member is { Role: MemberRole.Bound, CanRead: true, Field.Shape: not null });

    /// <summary>The field that a model parameter is bound to.</summary>
    public static FieldModel? FieldOf(ActionModel action, LinkParameter parameter) =>
        action.Call?.Inputs.FirstOrDefault(input => input.Name == parameter.Name)?.Field;

    /// <summary>The type of another route's parameter, which need only tell what it accepts.</summary>
    public static string OfRival(SimpleType type) => type.EnumKind is null
        ? BuiltIn(type)
        : $"words({Array(type.Members.Select(Text))}, {(type.EnumKind == "flags" ? "true" : "false")})";

    /// <summary>The module's description of a shape.</summary>
    public string InModule(Shape? shape) => shape switch
    {
        SimpleShape { Kind: SimpleKind.Enum } simple => $"choice({Members(simple)})",
        SimpleShape { Kind: SimpleKind.Flags } simple => $"flags({Members(simple)})",
        SimpleShape { Kind: SimpleKind.Bytes } => "types.string",
        SimpleShape simple => BuiltIn(simple.Rule),
        ListShape list => Object(("item", InModule(list.Item))),
        MapShape map => Object(("key", InModule(map.Key)), ("value", InModule(map.Value))),
        ModelShape model when Mention(model) => Object(("model", Text(model.Id))),
        _ => Object(),
    };

    /// <summary>The TypeScript type of a shape.</summary>
    public string Declared(Shape? shape) => shape switch
    {
        SimpleShape simple => DeclaredSimple(simple),
        ListShape list => ListOf(list.Item),
        MapShape map => $"Readonly<Record<string, {Declared(map.Value)}>>",
        ModelShape model when Mention(model) => $"Models[{Text(model.Id)}]",
        _ => "never",
    };

    public string ListOf(Shape? item) => $"ReadonlyArray<{Declared(item)}>";

    // The key of a user's type is its full name, and no built-in one has a dot.
    private static string BuiltIn(SimpleType type) => type.Key.Contains('.') ? "types.parsable" : "types." + type.Key;

    private static string Members(SimpleShape shape) => Array(shape.Choices.OrderBy(static choice => choice.Bits)
        .Select(static choice => Array([Text(choice.Name), choice.Bits.ToString(CultureInfo.InvariantCulture) + "n"])));

    private static string Names(SimpleShape shape) =>
        string.Join(" | ", shape.Choices.Select(static choice => Text(choice.Name)).DefaultIfEmpty("never"));

    private static string DeclaredSimple(SimpleShape shape) => shape.Kind switch
    {
        SimpleKind.Boolean => "boolean",
        SimpleKind.Integer => shape.Rule is { IsSmallInteger: true, Key: not "long" } ? "number" : "number | bigint",
        SimpleKind.Fraction => shape.Rule.Key == "decimal" ? "number | `${number}`" : "number",
        SimpleKind.DateTime or SimpleKind.DateTimeOffset => "Date | string",
        SimpleKind.Uri => "URL | string",
        SimpleKind.Enum => Names(shape),
        SimpleKind.Flags => $"{Names(shape)} | ReadonlyArray<{Names(shape)}>",
        _ => "string",
    };

    private bool Mention(ModelShape shape)
    {
        if (_known[shape.Id].FirstOrDefault() is not { CanCreate: true } model)
        {
            return false;
        }

        if (!Models.Exists(other => other.Id == model.Id))
        {
            Models.Add(model);
        }

        return true;
    }
}
