using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Emit;

/// <summary>Spells types, constants and attributes as C# for one file, and notes what the head of that file needs for them.</summary>
internal sealed class Speller
{
    /// <summary>The warnings that what was spelled so far would raise.</summary>
    public SortedSet<string> Warnings { get; } = new(StringComparer.Ordinal);

    /// <summary>The extern aliases that what was spelled so far needs, as C#.</summary>
    public SortedSet<string> Aliases { get; } = new(StringComparer.Ordinal);

    /// <summary>Notes the warnings of a member that the file uses.</summary>
    public void Allow(EquatableArray<string> warnings)
    {
        if (warnings.Count > 0)
        {
            Warnings.UnionWith(warnings);
        }
    }

    /// <summary>A type without nullable annotations, as <c>typeof</c>, <c>new</c> and a cast need it.</summary>
    public string Type(TypeRef type) => Spell(type, annotates: false);

    /// <summary>A type with its nullable annotations. One from code that has none takes null.</summary>
    public string Annotated(TypeRef type) => Spell(type.MayBeNull ? type.OrNull() : type, annotates: true);

    public string Value(Constant constant) => constant switch
    {
        PrimitiveConstant primitive => Primitive(primitive),
        EnumConstant { Member: { } member } choice => $"{Type(choice.Type)}.{CSharp.Identifier(member)}",
        EnumConstant choice => $"({Type(choice.Type)})({choice.Number})",
        TypeConstant named => $"typeof({Type(named.Type)})",
        ArrayConstant array => $"new {Type(array.Type)} {{ {Values(array.Items)} }}",
        CastConstant cast => $"({Type(cast.Type)})({Value(cast.Value)})",
        ZeroConstant => "default",
        _ => "null",
    };

    /// <summary>An expression that makes the attribute.</summary>
    public string New(AttributeModel attribute)
    {
        Allow(attribute.Warnings);
        var call = $"new {Type(attribute.Type)}({Values(attribute.Arguments)})";
        var settings = attribute.Settings.Select(setting => $"{CSharp.Identifier(setting.Name)} = {Value(setting.Value)}");
        return attribute.Settings.Count == 0 ? call : $"{call} {{ {string.Join(", ", settings)} }}";
    }

    private static string Primitive(PrimitiveConstant constant) => constant.Value switch
    {
        string text => CSharp.Literal(text),
        char character => SymbolDisplay.FormatLiteral(character, quote: true),
        bool or int => constant.Text,
        long => constant.Text + "L",
        uint => constant.Text + "U",
        ulong => constant.Text + "UL",
        decimal => constant.Text + "M",
        double number => Floating("double", number, constant.Text + "D"),
        float number => Floating("float", number, constant.Text + "F"),
        DateTime moment => $"new global::System.DateTime({moment.Ticks.ToString(CultureInfo.InvariantCulture)}L)",
        byte => $"(byte)({constant.Text})",
        sbyte => $"(sbyte)({constant.Text})",
        short => $"(short)({constant.Text})",
        _ => $"(ushort)({constant.Text})",
    };

    private static string Floating(string type, double value, string literal) => value switch
    {
        double.NaN => $"{type}.NaN",
        double.PositiveInfinity => $"{type}.PositiveInfinity",
        double.NegativeInfinity => $"{type}.NegativeInfinity",
        _ => literal,
    };

    private string Values(EquatableArray<Constant> constants) => string.Join(", ", constants.Select(Value));

    private string Spell(TypeRef type, bool annotates)
    {
        var name = type.Kind switch
        {
            TypeRefKind.Named => Named(type, annotates),
            TypeRefKind.Array => Array(type, annotates),
            TypeRefKind.Nullable => Spell(type.Arguments[0], annotates) + "?",
            _ => type.Name,
        };
        return annotates && type.Annotation == Annotation.Nullable ? name + "?" : name;
    }

    private string Named(TypeRef type, bool annotates)
    {
        Allow(type.Warnings);
        var qualifier = type.Container is { } container ? Spell(container, annotates) + "." : Namespace(type);
        var name = qualifier + CSharp.Identifier(type.Name);
        return type.Arguments.Count == 0 ? name : $"{name}<{string.Join(", ", type.Arguments.Select(item => Spell(item, annotates)))}>";
    }

    private string Namespace(TypeRef type)
    {
        var root = "global";
        if (type.Alias is { } alias)
        {
            root = CSharp.Identifier(alias);
            Aliases.Add(root);
        }

        var parts = type.Namespace.Split(['.'], StringSplitOptions.RemoveEmptyEntries);
        return $"{root}::{string.Concat(parts.Select(static part => CSharp.Identifier(part) + "."))}";
    }

    // C# lists the ranks of nested arrays from the outside in, and starts again at each '?'.
    private string Array(TypeRef type, bool annotates)
    {
        var ranks = "";
        do
        {
            ranks += $"[{new string(',', type.Rank - 1)}]";
            type = type.Arguments[0];
        }
        while (type.Kind == TypeRefKind.Array && !(annotates && type.Annotation == Annotation.Nullable));

        return Spell(type, annotates) + ranks;
    }
}
