using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes the types whose values are one piece of text.</summary>
internal sealed class SimpleTypes(TypeReader types)
{
    private readonly Dictionary<ITypeSymbol, SimpleShape?> _known = new(SymbolEqualityComparer.Default);

    /// <summary>The simple type, looking through <c>Nullable</c>; null for any other.</summary>
    public SimpleShape? Of(ITypeSymbol type)
    {
        type = type.Underlying();
        if (!_known.TryGetValue(type, out var simple))
        {
            simple = Read(type);
            _known[type] = simple;
        }

        return simple;
    }

    private static SimpleKind? BuiltInKind(ITypeSymbol type) => type.Name switch
    {
        _ when !type.IsIn("System") && !type.IsIn("System.Numerics") => null,
        "String" => SimpleKind.Text,
        "Boolean" => SimpleKind.Boolean,
        "SByte" or "Byte" or "Int16" or "UInt16" or "Int32" or "UInt32" or "Int64" or "UInt64" => SimpleKind.Integer,
        "IntPtr" or "UIntPtr" or "Int128" or "UInt128" or "BigInteger" => SimpleKind.Integer,
        "Single" or "Decimal" or "Double" or "Half" => SimpleKind.Fraction,
        "Char" => SimpleKind.Parsable,
        "Guid" => SimpleKind.Guid,
        "DateOnly" => SimpleKind.DateOnly,
        "TimeOnly" => SimpleKind.TimeOnly,
        "DateTime" => SimpleKind.DateTime,
        "DateTimeOffset" => SimpleKind.DateTimeOffset,
        "TimeSpan" => SimpleKind.TimeSpan,
        "Uri" => SimpleKind.Uri,
        _ => null,
    };

    private static string BuiltInKey(TypeRef type) => type.Name switch
    {
        "DateOnly" => "date",
        "TimeOnly" => "time",
        var name => name.ToLowerInvariant(),
    };

    // A type's key is written in a route like a constraint. That of a user's type always has a dot, which no built-in key has.
    private static string OwnKey(TypeRef type)
    {
        var name = type.FullName.Contains('.') ? type.FullName : "global." + type.FullName;
        name = type.Alias is null ? name : $"{type.Alias}--{name}";
        return new string([.. name.Select(static c => char.IsLetterOrDigit(c) || c is '.' or '_' ? c : '-')]);
    }

    private SimpleShape? Read(ITypeSymbol symbol)
    {
        TypeRef Type() => types.Read(symbol).NotNull();
        if (BuiltInKind(symbol) is { } kind)
        {
            return new SimpleShape(Type(), kind, new SimpleType(BuiltInKey(Type())));
        }

        if (symbol.TypeKind == TypeKind.Enum)
        {
            return Enum(symbol, Type());
        }

        if (OwnMethods.IsParsable(symbol))
        {
            return new SimpleShape(Type(), SimpleKind.Parsable, new SimpleType(OwnKey(Type())));
        }

        return OwnMethods.Parser(symbol) is { } parser && !symbol.IsRefLikeType
            ? new SimpleShape(Type(), SimpleKind.TryParse, new SimpleType(OwnKey(Type()))) { Parser = parser }
            : null;
    }

    private SimpleShape Enum(ITypeSymbol symbol, TypeRef type)
    {
        List<Choice> choices = [.. symbol.GetMembers().OfType<IFieldSymbol>().Where(static field => field.IsConst).Select(Choice)];
        var names = choices.Select(static choice => choice.Name);
        var isFlags = symbol.GetAttributes().Has("System", "Flags");
        var rule = new SimpleType(OwnKey(type), [.. names], isFlags ? "flags" : "enum");
        return new SimpleShape(type, isFlags ? SimpleKind.Flags : SimpleKind.Enum, rule) { Choices = [.. choices] };
    }

    private Choice Choice(IFieldSymbol member)
    {
        var attributes = member.GetAttributes();
        return new Choice(
            member.Name,
            ConstantReader.Bits(member.ConstantValue ?? 0),
            attributes.Find(Symbols.Json, "JsonStringEnumMemberName").Text(),
            FieldFacts.Display(types, attributes) ?? new DisplayText(Naming.Words(member.Name)));
    }
}
