using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>
/// Tells whether a declaration asks System.Text.Json for more than the runtime's own reader does. It lists what that reader knows, so
/// anything that the serializer gains later counts as custom.
/// </summary>
internal static class JsonCustoms
{
    // The values of JsonNumberHandling, and of JsonObjectCreationHandling.
    private const int ReadsStrings = 1;
    private const int WritesStrings = 2;
    private const int Populate = 1;

    /// <summary>Whether a type's own attributes or interfaces do.</summary>
    public static bool AreOn(ITypeSymbol type) =>
        type.GetAttributes().Any(IsCustom)
        || type.AllInterfaces.Any(static contract => contract.IsIn(Symbols.Json) && !IsForWriting(contract));

    /// <summary>Whether the attributes of a model's members or constructors do.</summary>
    public static bool AreIn(ITypeSymbol model, TypeReader types) => model.Lineage()
        .SelectMany(static owner => owner.GetMembers())
        .Any(member => member.GetAttributes().Any(IsCustom) || IsHiddenConstructor(member, types));

    /// <summary>Whether some attributes tell the serializer to fill in the object that a member already has.</summary>
    public static bool Populates(IEnumerable<AttributeData> attributes) =>
        attributes.Find(Symbols.Json, "JsonObjectCreationHandling")?.ConstructorArguments is [{ Value: Populate }];

    /// <summary>Whether a converter attribute names the platform's converter for enums.</summary>
    public static bool WritesEnumsByName(AttributeData converter) =>
        converter.Arguments().Any(static argument => (argument.Scalar() as ITypeSymbol).Is(Symbols.Json, "JsonStringEnumConverter"));

    public static bool IsJsonConstructor(ISymbol member) => member.GetAttributes().Has(Symbols.Json, "JsonConstructor");

    public static bool IsUsualNumberHandling(object? value) => value is ReadsStrings or (ReadsStrings | WritesStrings);

    private static bool IsSerializers(AttributeData attribute) => attribute.AttributeClass.Inherits(Symbols.Json, "JsonAttribute");

    private static bool IsForWriting(INamedTypeSymbol contract) => contract.Name is "IJsonOnSerializing" or "IJsonOnSerialized";

    private static bool IsHiddenConstructor(ISymbol member, TypeReader types) => IsJsonConstructor(member) && !types.CanUse(member);

    private static bool IsCustom(AttributeData attribute) => IsSerializers(attribute) && attribute.AttributeClass!.Name switch
    {
        "JsonPropertyNameAttribute" or "JsonPropertyOrderAttribute" or "JsonIgnoreAttribute" or "JsonRequiredAttribute" => false,
        "JsonIncludeAttribute" or "JsonConstructorAttribute" => false,
        "JsonNumberHandlingAttribute" => !IsUsualNumberHandling(attribute.Arguments().FirstOrDefault().Scalar()),
        "JsonObjectCreationHandlingAttribute" => Populates([attribute]),
        "JsonConverterAttribute" => !WritesEnumsByName(attribute),
        _ => true,
    };
}
