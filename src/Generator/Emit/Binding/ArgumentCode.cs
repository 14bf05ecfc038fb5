using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Spells the arguments of actions and of controllers' constructors.</summary>
internal static class ArgumentCode
{
    /// <summary>The arguments that are bound before the call. A route value needs that only to be validated.</summary>
    public static List<BoundArgument> InputsOf(ActionCall call) =>
        [.. call.Inputs.Where(static input => input.Source != BindingSource.Path || input.Field.Validators.Count > 0)];

    /// <summary>An expression that makes a controller from <c>context</c>.</summary>
    public static string New(this Speller spell, ControllerCreation creation)
    {
        spell.Allow(creation.Warnings);
        return $"new {spell.Type(creation.Type)}({string.Join(", ", creation.Services.Select(service => spell.Service(service, "context")))})";
    }

    /// <summary>Each argument of a call, as an expression over <c>arguments</c>.</summary>
    public static List<string> Arguments(this Speller spell, ActionCall call)
    {
        var inputs = InputsOf(call);
        return
        [
            .. call.Arguments.Select(argument => argument switch
            {
                ContextArgument { Part: ContextPart.Context } => "arguments.Context",
                ContextArgument context => $"arguments.Context.{context.Part}",
                ServiceArgument service => spell.Service(service, "arguments.Context"),
                BoundArgument bound when inputs.Contains(bound) => spell.Input(bound, inputs.IndexOf(bound)),
                BoundArgument { Field.Shape: ListShape list } bound => spell.PathList(bound, list),
                BoundArgument bound => spell.Path(bound),
                _ => spell.Service(new ServiceArgument(argument.Name, argument.Type, null), "arguments.Context"),
            }),
        ];
    }

    private static string Service(this Speller spell, ServiceArgument service, string context)
    {
        var type = spell.Type(service.Type);
        return service.IsOptional
            ? $"ServiceOr<{type}>({context}, {spell.Value(service.Key ?? Constant.Null)}, {spell.Value(service.Default ?? Constant.Null)})"
            : $"Service<{type}>({context}{(service.Key is null ? "" : ", " + spell.Value(service.Key))})";
    }

    private static string Input(this Speller spell, BoundArgument input, int index)
    {
        var fallback = input.Default is { IsNullOrZero: false } value ? ", " + spell.Value(value) : "";
        return $"arguments.Inputs.Get<{spell.Type(input.Type)}>({index}{fallback})";
    }

    private static string Path(this Speller spell, BoundArgument value)
    {
        var (key, type) = (Literal(value.Field.Key), spell.Type(value.Type));
        var read = $"arguments.Path({key}, {spell.Codec((SimpleShape)value.Field.Shape!)})";

        // Typed, so that the argument has exactly its parameter's type.
        var fallback = value.Default is { IsNullOrZero: false } given ? $"({type})({spell.Value(given)})" : $"default({type})";
        return value.IsOptional ? $"arguments.HasPath({key}) ? {read} : {fallback}" : read;
    }

    private static string PathList(this Speller spell, BoundArgument value, ListShape list)
    {
        var read = $"arguments.PathList({Literal(value.Field.Key)}, {spell.Codec((SimpleShape)list.Item)})";
        var isThatArray = list.Kind == ListKind.Array && list.ItemType.Kind != TypeRefKind.Nullable;
        return isThatArray ? read : $"({spell.Type(list.Type)})({spell.Make(list, read)})";
    }
}
