using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the inputs of an action: those of its parameters that are bound before the call.</summary>
internal static class InputEmitter
{
    /// <summary>The array that stands for the segments of a catch-all, whichever collection the action takes.</summary>
    public static TypeRef ArrayOf(ListShape segments) => new(TypeRefKind.Array, "") { Arguments = [segments.Item.Type], Rank = 1 };

    public static void Emit(CodeWriter code, string method, ActionCall call)
    {
        using (code.Block("Inputs =", "],", "["))
        {
            foreach (var argument in call.Arguments.Where(ActionCall.IsInput))
            {
                if (argument is SelfBoundArgument own)
                {
                    EmitSelfBound(code, own, method, call);
                }
                else
                {
                    EmitBound(code, (BoundArgument)argument);
                }
            }
        }
    }

    /// <summary>An expression that tells the runtime of a parameter that takes a form.</summary>
    public static string Form(this Speller spell, BoundArgument input, bool isNarrowed)
    {
        var shape = input.WholeShape ?? input.Field.Shape!;
        var needsPrefix = input.Field.Alias is null ? "" : ", needsPrefix: true";
        var narrowed = isNarrowed ? ", isNarrowed: true" : "";
        return $"{Runtime}.Shapes.Form({spell.Shape(shape)}, {Literal(input.Field.Key)}{needsPrefix}{narrowed})";
    }

    private static void EmitBound(CodeWriter code, BoundArgument input)
    {
        var field = input is { Source: BindingSource.Path, Field.Shape: ListShape segments } ? AsArray(input.Field, segments) : input.Field;
        var fallsBack = ActionCall.FallsBack(input) ? " { FallsBack = true }" : "";
        var asForm = input.IsForm ? $".AsForm<{code.Spell.Type(field.Type)}>()" : "";
        using (code.Block($"new {Runtime}.Input(", end: $"){fallsBack}{asForm},", start: $"    {Runtime}.InputSource.{input.Source},"))
        {
            MemberEmitter.Emit(code, field, null, "");
        }
    }

    private static FieldModel AsArray(FieldModel field, ListShape segments) => field with
    {
        Shape = new ListShape(ArrayOf(segments), segments.Item, segments.Item.Type.NotNull(), ListKind.Array),
        IsNullable = false,
        HasDefault = false,
    };

    private static void EmitSelfBound(CodeWriter code, SelfBoundArgument input, string method, ActionCall call)
    {
        var (spell, type) = (code.Spell, code.Spell.Type(input.Type.NotNull()));
        spell.Allow(input.Warnings);
        List<string> arguments = [Literal(input.Name), ShapeCode.Flags("MemberRules", ("Nullable", input.IsOptional))];
        if (input.Method == BindMethod.Context)
        {
            arguments.Add($"static async context => await {type}.BindAsync(context)");
        }
        else
        {
            var types = List(call.Arguments.Select(argument => $"typeof({spell.Type(argument.Type)})"));
            var position = call.Arguments.TakeWhile(argument => argument.Name != input.Name).Count();
            var bind = input.Method == BindMethod.Interface ? $"{Runtime}.Input.BindAsync<{type}>" : $"{type}.BindAsync";
            arguments.Add($"typeof({spell.Type(call.Owner)}).GetMethod({Literal(method)}, {types}).GetParameters()[{position}]");
            arguments.Add($"static async (context, parameter) => await {bind}(context, parameter)");
        }

        MemberEmitter.Call(code, $"{Runtime}.Input.SelfBound", arguments, ",");
    }
}
