using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Json;

namespace UrlFramework.Binding;

/// <summary>The settings of System.Text.Json under which our reader gives the serializer's answer. Any other is left to it.</summary>
internal static class KnownOptions
{
    /// <summary>The name of an option that only the serializer obeys when it reads; null if none is set.</summary>
    /// <param name="options">The options of an action.</param>
    /// <param name="app">The app's. A context is strict about case and numbers by default, which counts only if these are too.</param>
    public static string? FirstUnknown(JsonSerializerOptions options, JsonSerializerOptions app) => options switch
    {
        { UnmappedMemberHandling: not JsonUnmappedMemberHandling.Skip } => nameof(options.UnmappedMemberHandling),
        { PreferredObjectCreationHandling: not JsonObjectCreationHandling.Replace } => nameof(options.PreferredObjectCreationHandling),
        { RespectRequiredConstructorParameters: true } => nameof(options.RespectRequiredConstructorParameters),
        { AllowDuplicateProperties: false } => nameof(options.AllowDuplicateProperties),
#pragma warning disable SYSLIB0020 // It is obsolete, and the serializer still obeys it.
        { IgnoreNullValues: true } => nameof(options.IgnoreNullValues),
#pragma warning restore SYSLIB0020
        { ReferenceHandler: { } handler } when handler != ReferenceHandler.IgnoreCycles => nameof(options.ReferenceHandler),
        { PropertyNameCaseInsensitive: false } when !app.PropertyNameCaseInsensitive => nameof(options.PropertyNameCaseInsensitive),
        _ when !CoverNumbers(options, app) => nameof(options.NumberHandling),
        _ when !options.TypeInfoResolverChain.All(IsUnmodified) => nameof(options.TypeInfoResolver),
        _ => null,
    };

    public static bool CoverNumbers(JsonSerializerOptions options, JsonSerializerOptions app) =>
        Cover(options.NumberHandling) || (options.NumberHandling == JsonNumberHandling.Strict && Cover(app.NumberHandling));

    /// <summary>Whether a type's contract asks for nothing of its own, apart from its properties.</summary>
    public static bool Cover(JsonTypeInfo contract) => Cover(contract.NumberHandling) && contract is
    {
        OnDeserializing: null,
        OnDeserialized: null,
        PolymorphismOptions: null,
        UnmappedMemberHandling: null or JsonUnmappedMemberHandling.Skip,
        PreferredPropertyObjectCreationHandling: null or JsonObjectCreationHandling.Replace,
    };

    public static bool Cover(JsonPropertyInfo property) =>
        Cover(property.NumberHandling) && property.ObjectCreationHandling is null or JsonObjectCreationHandling.Replace;

    /// <summary>Whether a converter is the platform's, or a subclass that only configures one.</summary>
    public static bool IsPlatforms(JsonConverter converter)
    {
        for (var type = converter.GetType(); type is not null; type = type.BaseType)
        {
            if (type.Assembly == typeof(JsonSerializer).Assembly && !type.IsAbstract)
            {
                return true;
            }
        }

        return false;
    }

    private static bool Cover(JsonNumberHandling? numbers) =>
        numbers is null || (numbers & ~JsonNumberHandling.WriteAsString) == JsonNumberHandling.AllowReadingFromString;

    private static bool IsUnmodified(IJsonTypeInfoResolver resolver) => resolver switch
    {
        JsonSerializerContext or ProjectJsonContexts => true,
        DefaultJsonTypeInfoResolver reflection when JsonSerializer.IsReflectionEnabledByDefault =>
            reflection.Modifiers.Count == 0 && reflection.GetType() == typeof(DefaultJsonTypeInfoResolver),
        _ => false,
    };
}
