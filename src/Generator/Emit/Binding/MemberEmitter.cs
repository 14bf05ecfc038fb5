using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the runtime's <c>Member</c> for a member of a model or a parameter of an action, and reads its bound value.</summary>
internal static class MemberEmitter
{
    private const int ShortLine = 110;
    private const string Analysis = "global::System.Diagnostics.CodeAnalysis";

    /// <summary>Writes the expression on as many lines as it needs.</summary>
    /// <param name="code">The file.</param>
    /// <param name="field">What to describe.</param>
    /// <param name="member">Its place in a model; null for a parameter.</param>
    /// <param name="end">What follows the expression.</param>
    public static void Emit(CodeWriter code, FieldModel field, BoundMember? member, string end)
    {
        string[] arguments = [Literal(field.Name), code.Spell.Shape(field.Shape ?? SimpleShape.Text), Rules(field, member)];
        var settings = Settings(code.Spell, field, member).ToList();
        var choices = member is null ? null : EnumOf(field.Shape);
        if (field.Validators.Count == 0 && choices is null && settings.Count <= 1)
        {
            Call(code, "new", arguments, settings is [var only] ? $" {{ {only} }}{end}" : end);
            return;
        }

        using (CallAndInitialize(code, "new", arguments, end))
        {
            code.Lines(settings.Select(static setting => setting + ","));
            EmitValidators(code, field.Validators);
            var labels = choices?.Choices.Select(choice => $"({Literal(choice.Name)}, {code.Spell.Text(choice.Label)})");
            Items(code, "Choices = static () =>", labels);
        }
    }

    /// <summary>An expression that gives a bound value.</summary>
    /// <param name="spell">The file's speller.</param>
    /// <param name="values">The expression that gives the <c>BoundValues</c>.</param>
    /// <param name="name">The C# name of the member or parameter.</param>
    /// <param name="type">Its type.</param>
    /// <param name="fallback">What to give if there is no value; null for the type's default.</param>
    public static string Get(this Speller spell, string values, string name, TypeRef type, string? fallback = null)
    {
        var method = type.Kind == TypeRefKind.Nullable ? $"NullableValue<{spell.Type(type.NotNull())}>" : $"Value<{spell.Type(type)}>";
        return $"{values}.{method}({Literal(name)}{(fallback is null ? "" : ", " + fallback)})";
    }

    /// <summary>The code of a parameter's default; null if that is the type's own.</summary>
    public static string? Fallback(this Speller spell, Constant? value) => value is { IsNullOrZero: false } ? spell.Value(value) : null;

    public static void AllowValidators(CodeWriter code) => code
        .Line($"[{Analysis}.UnconditionalSuppressMessage(\"Trimming\", \"IL2026\", Justification =")
        .Line("    \"Validators count collections without reflection, and the properties that they compare are kept.\")]");

    public static void KeepProperties(CodeWriter code, TypeRef type) => code
        .Line($"[{Analysis}.DynamicDependency(")
        .Line($"    {Analysis}.DynamicallyAccessedMemberTypes.PublicProperties, typeof({code.Spell.Type(type)}))]");

    /// <summary>Writes a setting whose value is a list, unless that is empty.</summary>
    public static void Items(CodeWriter code, string head, IEnumerable<string>? items, string end = ",")
    {
        switch (items?.ToList())
        {
            case [var only] when head.Length + only.Length <= ShortLine:
                code.Line($"{head} [{only}]{end}");
                break;
            case { Count: > 0 } all:
                using (code.Block(head, "]" + end, "["))
                {
                    code.Lines(all.Select(static item => item + ","));
                }

                break;
        }
    }

    /// <summary>Writes a call on one line if it is short, and else with each argument on its own.</summary>
    public static void Call(CodeWriter code, string head, IReadOnlyList<string> arguments, string end) =>
        code.Lines(CallLines(head, arguments, end));

    /// <summary>Writes the call of a constructor, and opens its object initializer.</summary>
    public static CodeWriter.Scope CallAndInitialize(CodeWriter code, string head, IReadOnlyList<string> arguments, string end)
    {
        var lines = CallLines(head, arguments, "");
        return code.Lines(lines.Take(lines.Count - 1)).Block(lines[lines.Count - 1], "}" + end);
    }

    private static void EmitValidators(CodeWriter code, EquatableArray<AttributeModel> validators)
    {
        if (validators.All(validator => code.Spell.New(validator).Length <= ShortLine))
        {
            Items(code, "Validators =", validators.Select(code.Spell.New));
            return;
        }

        using (code.Block("Validators =", "],", "["))
        {
            foreach (var validator in validators)
            {
                var call = code.Spell.New(validator with { Settings = [] });
                var initializer = code.Spell.New(validator).Substring(call.Length);
                code.Lines(initializer.Length == 0 ? [call + ","] : [call, $"   {initializer},"]);
            }
        }
    }

    private static List<string> CallLines(string head, IReadOnlyList<string> arguments, string end)
    {
        var line = $"{head}({string.Join(", ", arguments)}){end}";
        return line.Length <= ShortLine || arguments.Count == 0
            ? [line]
            : [head + "(", .. arguments.Select((argument, i) => $"    {argument}{(i < arguments.Count - 1 ? "," : ")" + end)}")];
    }

    private static SimpleShape? EnumOf(Shape? shape) => shape switch
    {
        SimpleShape { Kind: SimpleKind.Enum or SimpleKind.Flags } simple => simple,
        ListShape list => EnumOf(list.Item),
        MapShape map => EnumOf(map.Value),
        _ => null,
    };

    private static string Rules(FieldModel field, BoundMember? member) => ShapeCode.Flags(
        "MemberRules",
        ("Nullable", field.IsNullable),
        ("HasDefault", field.HasDefault),
        ("Settable", member?.MayBeLeft == true),
        ("MustBeSent", field.MustBeSent),
        ("Never", member?.Role == MemberRole.Never),
        ("NotJson", member?.SkipsJson == true),
        ("ReadOnly", member?.Role is MemberRole.Computed or MemberRole.SerializerOnly),
        ("InQuery", member?.InQuery == true),
        ("NotValidated", field.SkipsValidation),
        ("Excluded", member?.IsExcluded == true),
        ("Key", member?.IsKey == true),
        ("WriteOnly", member is { CanRead: false, Role: not MemberRole.Never }),
        ("Hidden", field.IsHidden));

    private static IEnumerable<string> Settings(Speller spell, FieldModel field, BoundMember? member)
    {
        if (field.Alias is { } alias)
        {
            yield return $"Alias = {Literal(alias)}";
        }

        if (member?.JsonName is { } jsonName)
        {
            yield return $"JsonName = {Literal(jsonName)}";
        }

        if (field.Display is { } display)
        {
            yield return $"Display = static () => {spell.Text(display)}";
        }
        else if (member is { Role: not MemberRole.Never } && field.Words.Length > 0 && field.Words != field.Name)
        {
            yield return $"Words = {Literal(field.Words)}";
        }

        if (field.Prompt is { } prompt)
        {
            yield return $"Prompt = static () => {spell.Text(prompt, "GetPrompt")}";
        }

        if (field.Format is { } format)
        {
            yield return $"Format = {Literal(format)}";
        }

        if (field.NullText is { } nullText)
        {
            yield return $"NullText = {Literal(nullText)}";
        }

        if (member is { Role: MemberRole.Bound, FixedDefault.Text: { Length: > 0 } constant })
        {
            yield return $"Default = {Literal(constant)}";
        }

        if (field.DataType is { } kind)
        {
            yield return $"DataType = global::System.ComponentModel.DataAnnotations.DataType.{kind}";
        }
    }
}
