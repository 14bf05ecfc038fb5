using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes the types whose values are one piece of text.</summary>
internal sealed class SimpleTypes(CodeText code)
{
    private readonly Dictionary<ITypeSymbol, SimpleType?> _known = new(SymbolEqualityComparer.Default);

    /// <summary>The simple type, looking through <c>Nullable</c>; null for any other.</summary>
    public SimpleType? Of(ITypeSymbol type)
    {
        type = type.Underlying();
        return _known.TryGetValue(type, out var simple) ? simple : _known[type] = Read(type);
    }

    private static (string Key, string Codec)? BuiltIn(ITypeSymbol type) => !type.IsIn("System") && !type.IsIn("System.Numerics") ? null : type.Name switch
    {
        "Boolean" => ("bool", "Boolean"),
        "SByte" or "Byte" or "Int16" or "UInt16" or "Int32" or "UInt32" or "Int64" or "UInt64" => (CodeText.Plain(type), "Integer<T>()"),
        "IntPtr" => ("nint", "Integer<T>()"),
        "UIntPtr" => ("nuint", "Integer<T>()"),
        "Int128" or "UInt128" or "BigInteger" => (type.Name.ToLowerInvariant(), "Integer<T>()"),
        "Single" => ("float", "Fraction<T>()"),
        "Decimal" or "Double" or "Half" => (type.Name.ToLowerInvariant(), "Fraction<T>()"),
        "Char" => ("char", "Parsable<T>()"),
        "Guid" => ("guid", "Uuid"),
        "DateOnly" => ("date", "Date"),
        "TimeOnly" => ("time", "Time"),
        "DateTime" => ("datetime", "Moment"),
        "DateTimeOffset" => ("datetimeoffset", "Instant"),
        "TimeSpan" => ("timespan", "Duration"),
        "Uri" => ("uri", "Url"),
        _ => null,
    };

    private SimpleType? Read(ITypeSymbol type)
    {
        if (type.SpecialType == SpecialType.System_String)
        {
            return SimpleType.Text;
        }

        if (BuiltIn(type) is var (key, codec))
        {
            return new SimpleType(key, $"{CSharp.Runtime}.Codecs.{codec.Replace("<T>", $"<{code.Type(type)}>")}");
        }

        var isEnum = type.TypeKind == TypeKind.Enum;
        if (!isEnum && (type.TypeKind == TypeKind.Interface
            || !type.AllInterfaces.Any(candidate => candidate.Is("System", "IParsable") && SymbolEqualityComparer.Default.Equals(candidate.TypeArguments[0], type))))
        {
            return null;
        }

        // A key stands in a route as a constraint, and its dot keeps it apart from the built-in ones.
        var name = code.Type(type);
        var own = new string([.. name.Replace("global::", name.Contains('.') ? "" : "global.").Where(static c => c != '@').Select(static c => char.IsLetterOrDigit(c) || c is '.' or '_' ? c : '-')]);
        if (!isEnum)
        {
            return new SimpleType(own, $"{CSharp.Runtime}.Codecs.Parsable<{name}>()");
        }

        var isFlags = type.GetAttributes().Has("System", "Flags");
        return new SimpleType(
            own,
            $"{CSharp.Runtime}.Codecs.Choice<{name}>(isFlags: {(isFlags ? "true" : "false")})",
            [.. type.GetMembers().OfType<IFieldSymbol>().Where(static field => field.IsConst).Select(static field => field.Name)],
            isFlags ? "flags" : "enum");
    }
}
