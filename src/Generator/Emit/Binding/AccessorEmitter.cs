using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes what lets generated code call a constructor or an <c>init</c> accessor without an object initializer.</summary>
internal static class AccessorEmitter
{
    public const string Constructor = "Construct";

    private const string Accessor = "global::System.Runtime.CompilerServices.UnsafeAccessor";
    private const string Flags = "global::System.Reflection.BindingFlags";

    public static string InitOf(BoundMember member) => "Init_" + member.Field.Name;

    /// <summary>Whether an accessor can name the model's constructor. A struct may have none.</summary>
    public static bool CanConstruct(BoundModel model) =>
        !model.Type.IsValueType && !IsGeneric(model.Type) && model.ConstructorMembers.All(static member => !member.IsByReference);

    public static void EmitConstructor(CodeWriter code, BoundModel model)
    {
        var parameters = model.ConstructorMembers
            .Select(member => $"{code.Spell.Type(member.Field.Type)} {Identifier(member.ParameterName!)}");
        code.Gap().Line($"[{Accessor}({Accessor}Kind.Constructor)]");
        MemberEmitter.Call(code, $"private static extern {code.Spell.Type(model.Type)} {Constructor}", [.. parameters], ";");
    }

    public static void EmitInit(CodeWriter code, BoundMember member)
    {
        var (owner, type) = (code.Spell.Type(member.InitOwner!.NotNull()), code.Spell.Type(member.Field.Type));
        if (!IsGeneric(member.InitOwner))
        {
            code.Gap().Line($"[{Accessor}({Accessor}Kind.Method, Name = {Literal("set_" + member.Field.Name)})]")
                .Line($"private static extern void {InitOf(member)}({owner} model, {type} value);");
            return;
        }

        // An accessor for a generic class would have to repeat its type parameters and their constraints. Trimming follows this call.
        var setter = $"global::System.Action<{owner}, {type}>";
        code.Gap().Line($"private static readonly {setter} {InitOf(member)} = typeof({owner})")
            .Line($"    .GetProperty({Literal(member.Field.Name)}, {Flags}.Public | {Flags}.Instance | {Flags}.DeclaredOnly)")
            .Line($"    .SetMethod.CreateDelegate<{setter}>();");
    }

    private static bool IsGeneric(TypeRef type) => type.Arguments.Count > 0 || (type.Container is { } outer && IsGeneric(outer));
}
