using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out how an action that has no error is called.</summary>
internal static class CallReader
{
    public static ActionCall Read(TypeReader types, ActionHead action, EquatableArray<Argument> arguments)
    {
        var (method, result) = (action.Method, action.Result);
        var first = method.Lineage().Last();
        var isNarrowed = !SymbolEqualityComparer.Default.Equals(first.ReturnType, method.ReturnType) && types.CanName(method.ReturnType);
        var context = Renderers.ContextOf(action.Renderer);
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
            Docs = action.Renderer is null ? null : DocsReader.Read(types, method, result),
            Warnings = UseWarnings.Of(first),
        };
    }
}
