using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>What attributes say about binding a member or a parameter.</summary>
internal static class FieldFacts
{
    // The values of MVC's BindingBehavior.
    private const int Never = 1;
    private const int Required = 2;

    // A collection type can have itself as its item type, so the search for the innermost item needs a limit.
    private const int MaxNesting = 8;

    /// <summary>A field with all that its name and attributes say, and no shape yet.</summary>
    public static FieldModel Read(TypeReader types, string name, ITypeSymbol type, List<AttributeData> attributes)
    {
        var format = attributes.Find(Symbols.Annotations, "DisplayFormat");
        return new FieldModel
        {
            Name = name,
            Alias = Alias(attributes),
            Type = types.CanName(type) ? types.Read(type) : TypeRef.Object,
            Shape = null,
            MustBeSent = MustBeSent(attributes),
            Validators = Validators(types, attributes),
            SkipsValidation = SkipsValidation(attributes),
            Display = Display(types, attributes),
            Prompt = Prompt(types, attributes),
            Format = format.Named("DataFormatString") is string { Length: > 0 } composite ? composite : null,
            NullText = format.Named("NullDisplayText") as string,
            Words = Naming.Words(name),
            DataType = DataType(attributes),
            IsHidden = attributes.Has(Symbols.Mvc, "HiddenInput") || attributes.Has(Symbols.Annotations, "Timestamp"),
        };
    }

    /// <summary>Whether the attributes of a member or a parameter keep it from requests.</summary>
    public static bool IsNever(List<AttributeData> attributes) =>
        HasBehavior(attributes, "BindNever", Never)
        || attributes.Find(Symbols.Annotations, "Editable")?.ConstructorArguments is [{ Value: false }]
        || attributes.Find(InputAttributes.ComponentModel, "ReadOnly")?.ConstructorArguments is [{ Value: true }];

    /// <summary>Whether a type, or that of its items, is marked as never bound.</summary>
    public static bool IsNever(ITypeSymbol type)
    {
        ITypeSymbol? current = type.Underlying();
        for (var depth = 0; current is { SpecialType: not SpecialType.System_String } && depth < MaxNesting; depth++)
        {
            if (HasBehavior(AttributesOf(current), "BindNever", Never))
            {
                return true;
            }

            current = (Collections.EntryOf(current)?.Value ?? Collections.ItemOf(current))?.Underlying();
        }

        return false;
    }

    public static bool MustBeSent(List<AttributeData> attributes) =>
        HasBehavior(attributes, "BindRequired", Required) || attributes.Has(Symbols.Json, "JsonRequired");

    public static bool SkipsValidation(List<AttributeData> attributes) =>
        attributes.Has(InputAttributes.MvcValidation, "ValidateNever")
        || attributes.Has("Microsoft.Extensions.Validation", "SkipValidation");

    public static bool SkipsValidation(ITypeSymbol type) => SkipsValidation(AttributesOf(type.Underlying()));

    /// <summary>The validation attributes that generated code can make.</summary>
    public static EquatableArray<AttributeModel> Validators(TypeReader types, List<AttributeData> attributes) =>
        [.. attributes.Where(InputAttributes.IsValidator).Select(types.Attribute).OfType<AttributeModel>().Distinct()];

    /// <summary>The name that an attribute gives the field.</summary>
    public static string? Alias(List<AttributeData> attributes) =>
        attributes.Where(static attribute => attribute.AttributeClass.Implements(Symbols.Binding, "IModelNameProvider"))
            .Select(static attribute => (attribute.Named("Name") ?? attribute.Named("Prefix")) as string)
            .FirstOrDefault(static name => !string.IsNullOrEmpty(name))
        ?? attributes.Find(Symbols.Json, "JsonPropertyName").Text();

    /// <summary>The members that a <c>[Bind]</c> lets in; null if there is none, or it lists none.</summary>
    public static List<string>? Included(List<AttributeData> attributes)
    {
        var lists = attributes.Find(static attribute => attribute.CountsAs(Symbols.Mvc, "Bind"))?.Texts() ?? [];
        List<string> names = [.. lists.SelectMany(static list => list.Split(',')).Select(static name => name.Trim())];
        names.RemoveAll(static name => name.Length == 0);
        return names.Count == 0 ? null : names;
    }

    public static DisplayText? Display(TypeReader types, IEnumerable<AttributeData> attributes)
    {
        var display = attributes.Find(Symbols.Annotations, "Display");
        var name = display.Named("Name") as string ?? attributes.Find(InputAttributes.ComponentModel, "DisplayName").Text();
        return TextOf(types, display, name);
    }

    private static DisplayText? Prompt(TypeReader types, List<AttributeData> attributes)
    {
        var display = attributes.Find(Symbols.Annotations, "Display");
        return TextOf(types, display, display.Named("Prompt") as string);
    }

    private static DisplayText? TextOf(TypeReader types, AttributeData? display, string? text) => string.IsNullOrEmpty(text)
        ? null
        : new DisplayText(text!, display.Named("ResourceType") is null ? null : types.Attribute(display!));

    private static List<AttributeData> AttributesOf(ITypeSymbol type) => type.IsIn("System") ? [] : type.AllAttributes();

    private static string? DataType(List<AttributeData> attributes)
    {
        if (attributes.Find(Symbols.Annotations, "DataType")?.ConstructorArguments is [{ Kind: TypedConstantKind.Enum } given])
        {
            return given.Type!.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Equals(field.ConstantValue, given.Value))?.Name;
        }

        return attributes.Select(ImpliedDataType).FirstOrDefault(static name => name is not null);
    }

    private static string? ImpliedDataType(AttributeData attribute) => attribute switch
    {
        _ when attribute.Is(Symbols.Annotations, "EmailAddress") => "EmailAddress",
        _ when attribute.Is(Symbols.Annotations, "Url") => "Url",
        _ when attribute.Is(Symbols.Annotations, "Phone") => "PhoneNumber",
        _ when attribute.Is(Symbols.Annotations, "CreditCard") => "CreditCard",
        _ when attribute.Is(InputAttributes.ComponentModel, "PasswordPropertyText") =>
            attribute.ConstructorArguments is [{ Value: true }] ? "Password" : null,
        _ => null,
    };

    private static bool HasBehavior(IEnumerable<AttributeData> attributes, string name, int behavior) => attributes.Any(attribute =>
        attribute.Is(Symbols.Binding, name)
        || (attribute.Is(Symbols.Binding, "BindingBehavior") && attribute.Arguments().Select(Attributes.Scalar).Contains(behavior)));
}
