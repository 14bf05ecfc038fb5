using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>The model that a template is given: one of a type, none, or one that is known only at run time.</summary>
internal readonly record struct GivenModel(ITypeSymbol? Type, bool IsNothing)
{
    public static GivenModel Unknown => default;

    public static GivenModel Nothing => new(null, IsNothing: true);

    /// <summary>What one of MVC's views gets for it: of a <c>Form&lt;T&gt;</c>, the <c>T</c>.</summary>
    public GivenModel InMvcView =>
        Type is INamedTypeSymbol { TypeArguments: [var value] } && Type.Is(Symbols.Ours, "Form") ? this with { Type = value } : this;

    /// <summary>What is known of a value that is passed as <c>object</c>.</summary>
    public static GivenModel Of(IOperation? passed)
    {
        var value = passed is IConversionOperation { IsImplicit: true } conversion ? conversion.Operand : passed;
        if (value.IsNull())
        {
            return Nothing;
        }

        var type = value!.Type;
        var isVague = type is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic } || type.IsOpen();
        return isVague ? Unknown : new GivenModel(type, IsNothing: false);
    }

    /// <summary>Whether a template with this <c>@model</c> may take it.</summary>
    public bool Fits(ITypeSymbol wanted, Compilation compilation)
    {
        if (Type is null || Type.IsUnresolved())
        {
            return !IsNothing || wanted.MayBeNull();
        }

        // The runtime casts the model, so numeric and user-defined conversions do not count.
        var conversion = compilation.ClassifyConversion(Type.Underlying(), wanted.Underlying());
        var isCast = conversion.IsImplicit && (conversion.IsIdentity || conversion.IsReference || conversion.IsBoxing);
        return isCast || (wanted.Is(Symbols.Ours, "ViewValues") && IsDictionaryOfValues(Type));
    }

    private static bool IsDictionaryOfValues(ITypeSymbol type) =>
        type is INamedTypeSymbol { TypeArguments: [{ SpecialType: SpecialType.System_String }, var value] }
        && type.Is(Symbols.Generic, "Dictionary")
        && value is { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic };
}
