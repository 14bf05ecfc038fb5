using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out how an action that has no error is called.</summary>
internal static class CallReader
{
    /// <summary>The call.</summary>
    /// <param name="types">The reader of types.</param>
    /// <param name="method">The action.</param>
    /// <param name="result">What it returns.</param>
    /// <param name="arguments">Its arguments.</param>
    /// <param name="renderer">The attribute that makes it a data action, if it has one.</param>
    public static ActionCall Read(
        TypeReader types, IMethodSymbol method, ActionResult result, EquatableArray<Argument> arguments, AttributeData? renderer)
    {
        var first = method.Lineage().Last();
        var isNarrowed = !SymbolEqualityComparer.Default.Equals(first.ReturnType, method.ReturnType) && types.CanName(method.ReturnType);
        var context = renderer.Named("Context") is ITypeSymbol { TypeKind: not TypeKind.Error } picked ? picked : null;
        return new ActionCall
        {
            Owner = types.Read(first.ContainingType).NotNull(),
            NarrowedResult = isNarrowed ? types.Read(method.ReturnType) : null,
            IsStatic = method.IsStatic,
            IsAwaited = result.IsAwaited,
            IsVoid = result.Value is null,
            IsDynamic = result.Value?.TypeKind == TypeKind.Dynamic,
            GivesTuple = result.Value?.IsTupleType == true,
            Arguments = arguments,
            JsonContext = context is null ? null : types.Read(context),
            UsesContextOptions = context?.GetAttributes().Has(Symbols.Json, "JsonSourceGenerationOptions") == true,
            Docs = renderer is null ? null : DocsReader.Read(types, method, result),
            Warnings = UseWarnings.Of(first),
        };
    }
}
