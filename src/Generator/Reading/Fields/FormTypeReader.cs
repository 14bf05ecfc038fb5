using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>What one mention of a type leads to.</summary>
/// <param name="Forms">The forms that it is or holds.</param>
/// <param name="Models">Their models, with all that those hold.</param>
/// <param name="HasCallerInfo">Whether the compiler gave one of their attributes a line number.</param>
internal sealed record FoundForms(List<FormType> Forms, List<BoundModel> Models, bool HasCallerInfo);

/// <summary>
/// Reads the forms that a type is or holds. What cannot be bound has no field, and only an action that takes it is at fault.
/// </summary>
internal static class FormTypeReader
{
    // A page's model may keep a form in a property, or in a property of one of its rows.
    private const int MaxDepth = 6;

    public static FoundForms Read(SharedReaders readers, ITypeSymbol? type)
    {
        var (types, shapes, _) = readers.Next();
        List<FormType> forms = [];
        List<BoundModel> models = [];
        foreach (var wrapper in WrappersIn(type))
        {
            var value = wrapper.TypeArguments[0];
            if (shapes.ReadForm(value) is not { } shape)
            {
                continue;
            }

            var settled = shapes.Graph.Use(shape, []);
            models.AddRange(shapes.Graph.ReachedBy(settled));
            if (wrapper.Name == "Form")
            {
                var named = types.Read(value);
                forms.Add(new FormType(named.IsValueType ? named : named.NotNull(), settled));
            }
        }

        return new FoundForms(forms, models, types.HasReadCallerInfo);
    }

    private static bool IsWrapper(ITypeSymbol type) =>
        type is INamedTypeSymbol { Arity: 1, Name: "Form" or "FormFields" or "FormRows" } && type.IsIn(Symbols.Ours);

    private static IEnumerable<INamedTypeSymbol> WrappersIn(ITypeSymbol? start)
    {
        HashSet<ITypeSymbol> seen = new(SymbolEqualityComparer.Default);
        List<ITypeSymbol> level = start is null ? [] : [start];
        for (var depth = 0; depth < MaxDepth; depth++)
        {
            level.RemoveAll(type => !seen.Add(type));
            foreach (var wrapper in level.Where(IsWrapper))
            {
                yield return (INamedTypeSymbol)wrapper;
            }

            level = [.. level.Where(static type => !IsWrapper(type)).SelectMany(Held)];
        }
    }

    private static IEnumerable<ITypeSymbol> Held(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => [array.ElementType],
        INamedTypeSymbol named when IsPlatform(named) => named.TypeArguments,
        INamedTypeSymbol named => named.TypeArguments.Concat(ModelMembers.InOrder(named).Select(ModelMembers.TypeOf)),
        _ => [],
    };

    private static bool IsPlatform(INamedTypeSymbol type) =>
        type.ContainingNamespace?.ToDisplayString().Split('.') is ["System" or "Microsoft" or "RazorSlices", ..] or [Symbols.Ours];
}
