using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Spells the arguments of actions and of controllers' constructors.</summary>
internal static class ArgumentCode
{
    private const string Inputs = "arguments.Inputs";

    /// <summary>The arguments of a controller's constructor, as expressions over <c>context</c>.</summary>
    public static List<string> Services(this Speller spell, ControllerCreation creation)
    {
        spell.Allow(creation.Warnings);
        return [.. creation.Services.Select(service => spell.Service(service, "context"))];
    }

    /// <summary>Each argument of a call, as an expression over <c>arguments</c>.</summary>
    public static List<string> Arguments(this Speller spell, ActionCall call) => [.. call.Arguments.Select(spell.Argument)];

    private static string Argument(this Speller spell, Argument argument) => argument switch
    {
        ContextArgument { Part: ContextPart.Context } => "arguments.Context",
        ContextArgument context => $"arguments.Context.{context.Part}",
        ServiceArgument service => spell.Service(service, "arguments.Context"),
        BoundArgument { Source: BindingSource.Path, Field.Shape: ListShape list } bound => spell.PathList(bound, list),
        BoundArgument { Source: BindingSource.Path, Field.Validators.Count: 0 } bound => spell.Path(bound),
        _ => spell.Input(argument),
    };

    private static string Service(this Speller spell, ServiceArgument service, string context)
    {
        var type = spell.Type(service.Type);
        return service.IsOptional
            ? $"ServiceOr<{type}>({context}, {spell.Value(service.Key ?? Constant.Null)}, {spell.Value(service.Default ?? Constant.Null)})"
            : $"Service<{type}>({context}{(service.Key is null ? "" : ", " + spell.Value(service.Key))})";
    }

    private static string Input(this Speller spell, Argument input) =>
        spell.Get(Inputs, input.Name, input.Type, spell.Fallback(input.Default));

    private static string Path(this Speller spell, BoundArgument value)
    {
        var (key, type) = (Literal(value.Field.Key), spell.Type(value.Type));
        var read = $"arguments.Path({key}, {spell.Codec((SimpleShape)value.Field.Shape!)})";
        if (!value.IsOptional && !ActionCall.FallsBack(value))
        {
            return read;
        }

        // Typed, so that the argument has exactly its parameter's type.
        var fallback = spell.Fallback(value.Default) is { } given ? $"({type})({given})" : $"default({type})";
        return $"arguments.HasPath({key}) ? {read} : {(ActionCall.FallsBack(value) ? spell.Input(value) : fallback)}";
    }

    private static string PathList(this Speller spell, BoundArgument value, ListShape list)
    {
        var key = Literal(value.Field.Key);
        var read = $"arguments.PathList({key}, {spell.Codec((SimpleShape)list.Item)})";
        if (ActionCall.FallsBack(value))
        {
            read = $"(arguments.HasPath({key}) ? {read} : {spell.Get(Inputs, value.Name, InputEmitter.ArrayOf(list))})";
        }

        var isThatArray = list.Kind == ListKind.Array && list.ItemType.Kind != TypeRefKind.Nullable;
        return isThatArray ? read : $"({spell.Type(list.Type)})({spell.Make(list, read)})";
    }
}
