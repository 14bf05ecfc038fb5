using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Emit;

namespace UrlFramework.Generators.Reading;

/// <summary>What attributes say about binding a member or a parameter.</summary>
internal static class MemberFacts
{
    public static bool IsValidator(AttributeData attribute) => attribute.AttributeClass.Inherits(Symbols.Annotations, "ValidationAttribute");

    public static bool IsNever(IEnumerable<AttributeData> attributes) => HasBehavior(attributes, "BindNever", 1);

    /// <summary>Whether a type, or that of its items, is marked as never bound.</summary>
    public static bool IsNever(ITypeSymbol type)
    {
        // A collection may be its own item.
        ITypeSymbol? current = type.Underlying();
        for (var depth = 0; current is not null && depth < 8; depth++)
        {
            if (IsNever(current.Lineage().SelectMany(static owner => owner.GetAttributes())))
            {
                return true;
            }

            current = (Collections.EntryOf(current)?.Value ?? Collections.ItemOf(current))?.Underlying();
        }

        return false;
    }

    public static bool MustBeSent(IEnumerable<AttributeData> attributes) => HasBehavior(attributes, "BindRequired", 2) || attributes.Has(Symbols.Json, "JsonRequired");

    /// <summary>The expressions that make the validators; null if one of them cannot be made.</summary>
    public static List<string>? Validators(IEnumerable<AttributeData> attributes, CodeText code)
    {
        var made = attributes.Where(IsValidator).Select(code.Attribute).ToList();
        return made.Contains(null) ? null : [.. made.OfType<string>().Distinct()];
    }

    /// <summary>The name that an attribute gives the field.</summary>
    public static string? Alias(IEnumerable<AttributeData> attributes) =>
        attributes.Where(static attribute => attribute.AttributeClass?.IsIn(Symbols.Mvc) == true).Select(static attribute => attribute.Named("Name") as string).FirstOrDefault(static name => !string.IsNullOrEmpty(name))
        ?? attributes.Find(Symbols.Json, "JsonPropertyName").Text();

    public static string? Display(IEnumerable<AttributeData> attributes, CodeText code)
    {
        var display = attributes.Find(Symbols.Annotations, "Display");
        if (display.Named("ResourceType") is not null && code.Attribute(display!) is { } made)
        {
            return made + ".GetName()";
        }

        return (display.Named("Name") as string ?? attributes.Find("System.ComponentModel", "DisplayName").Text()) is { Length: > 0 } name ? CSharp.Literal(name) : null;
    }

    /// <summary>Why an attribute of MVC's would be ignored here, which could bind what it was meant to keep out; else null.</summary>
    public static string? Unsupported(IEnumerable<AttributeData> attributes) =>
        attributes.Has(Symbols.Mvc, "Bind") ? "[Bind] is not supported; mark the members to keep out with [BindNever], or bind a type that has only the others"
        : attributes.Find(Symbols.Mvc, "ModelBinder") is { } binder && (!binder.ConstructorArguments.IsEmpty || binder.Named("BinderType") is not null || binder.AttributeClass!.IsGenericType)
            ? "MVC's model binders do not run here; implement IParsable<T> on the type instead"
        : null;

    private static bool HasBehavior(IEnumerable<AttributeData> attributes, string name, int behavior) => attributes.Any(attribute =>
        attribute.Is(Symbols.Binding, name) || (attribute.Is(Symbols.Binding, "BindingBehavior") && attribute.Arguments().Select(Attributes.Scalar).Contains(behavior)));
}
