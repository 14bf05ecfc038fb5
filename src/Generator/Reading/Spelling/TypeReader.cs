using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Turns the symbols of types into plain data, and knows which of them generated code can name.</summary>
internal sealed class TypeReader(Compilation compilation)
{
    private readonly Dictionary<ITypeSymbol, TypeRef> _known = new(SymbolEqualityComparer.IncludeNullability);
    private readonly Dictionary<ISymbol, bool> _usable = new(SymbolEqualityComparer.Default);

    public Compilation Compilation => compilation;

    /// <summary>Whether it has read an attribute to which the compiler gave a line number, or other text outside any outline.</summary>
    public bool HasReadCallerInfo { get; set; }

    public TypeRef Read(ITypeSymbol type)
    {
        if (!_known.TryGetValue(type, out var read))
        {
            read = Describe(type) with { IsValueType = type.IsValueType, Annotation = AnnotationOf(type) };
            _known[type] = read;
        }

        return read;
    }

    /// <summary>Whether generated code can spell a type.</summary>
    public bool CanName(ITypeSymbol type) =>
        type.TypeKind != TypeKind.TypeParameter && !type.IsUnsafe() && type.Mentioned().All(CanMention);

    public bool CanUse(ISymbol symbol)
    {
        // For each such question, the compiler searches all of the references for the symbol's assembly.
        if (!_usable.TryGetValue(symbol, out var isUsable))
        {
            isUsable = compilation.IsSymbolAccessibleWithin(symbol, compilation.Assembly);
            _usable[symbol] = isUsable;
        }

        return isUsable;
    }

    private static Annotation AnnotationOf(ITypeSymbol type) => type switch
    {
        { IsValueType: true } or { NullableAnnotation: NullableAnnotation.NotAnnotated } => Annotation.NotNull,
        { NullableAnnotation: NullableAnnotation.Annotated } => Annotation.Nullable,
        _ => Annotation.Unsaid,
    };

    private static string? KeywordOf(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Object => "object",
        SpecialType.System_Void => "void",
        SpecialType.System_Boolean => "bool",
        SpecialType.System_Char => "char",
        SpecialType.System_SByte => "sbyte",
        SpecialType.System_Byte => "byte",
        SpecialType.System_Int16 => "short",
        SpecialType.System_UInt16 => "ushort",
        SpecialType.System_Int32 => "int",
        SpecialType.System_UInt32 => "uint",
        SpecialType.System_Int64 => "long",
        SpecialType.System_UInt64 => "ulong",
        SpecialType.System_Decimal => "decimal",
        SpecialType.System_Single => "float",
        SpecialType.System_Double => "double",
        SpecialType.System_String => "string",
        SpecialType.System_IntPtr => "nint",
        SpecialType.System_UIntPtr => "nuint",
        _ => null,
    };

    private static string NameOf(INamespaceSymbol? space) => space switch
    {
        null or { IsGlobalNamespace: true } => "",
        { ContainingNamespace.IsGlobalNamespace: true } => space.Name,
        _ => $"{NameOf(space.ContainingNamespace)}.{space.Name}",
    };

    private bool CanMention(INamedTypeSymbol type) =>
        type is { TypeKind: not TypeKind.Error, IsFileLocal: false, IsAnonymousType: false } && CanUse(type);

    private TypeRef Describe(ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Dynamic } => TypeRef.Object,
        _ when KeywordOf(type) is { } keyword => new(TypeRefKind.Keyword, keyword),
        IArrayTypeSymbol array => new(TypeRefKind.Array, "") { Arguments = [Read(array.ElementType)], Rank = array.Rank },
        INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T, IsUnboundGenericType: false } nullable =>
            new(TypeRefKind.Nullable, "") { Arguments = [Read(nullable.TypeArguments[0])] },
        INamedTypeSymbol { TypeKind: not TypeKind.Error } named => Named(named),
        _ => new(TypeRefKind.Unknown, type.Name),
    };

    private TypeRef Named(INamedTypeSymbol type)
    {
        var assembly = type.ContainingAssembly;
        var isForeign = assembly is not null && !SymbolEqualityComparer.Default.Equals(assembly, compilation.Assembly);
        var omitted = new TypeRef(TypeRefKind.Unknown, "");
        return new TypeRef(TypeRefKind.Named, type.Name)
        {
            Namespace = type.ContainingType is null ? NameOf(type.ContainingNamespace) : "",
            Container = type.ContainingType is { } container ? Read(container).NotNull() : null,
            Arguments = [.. type.TypeArguments.Select(argument => type.IsUnboundGenericType ? omitted : Read(argument))],
            Alias = isForeign ? AliasOf(assembly!) : null,
            Warnings = isForeign ? UseWarnings.Of(type, assembly) : UseWarnings.Of(type),
        };
    }

    private string? AliasOf(IAssemblySymbol assembly)
    {
        var aliases = compilation.GetMetadataReference(assembly)?.Properties.Aliases ?? [];
        return aliases.IsEmpty || aliases.Contains("global") ? null : aliases[0];
    }
}
