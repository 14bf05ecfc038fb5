using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Options;

namespace UrlFramework.Json;

/// <summary>The serializer options of one app: its <c>Http.Json</c> options, with the projects' contexts before reflection.</summary>
internal sealed class JsonSettings
{
    private readonly JsonSerializerOptions _options;
    private ConcurrentDictionary<JsonSerializerContext, JsonSerializerOptions>? _picked;
    private ConcurrentDictionary<JsonSerializerOptions, JsonSerializerOptions>? _unencoded;

    public JsonSettings(IServiceProvider services)
    {
        var app = services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
        var chain = app.TypeInfoResolverChain.ToList();

        // Reflection that the app has customized keeps its place, or its modifiers would be skipped.
        if (JsonSerializer.IsReflectionEnabledByDefault
            && chain is [.., DefaultJsonTypeInfoResolver { Modifiers.Count: 0 } reflection, ProjectJsonContexts contexts]
            && reflection.GetType() == typeof(DefaultJsonTypeInfoResolver))
        {
            chain.Insert(chain.Count - 2, contexts.WithoutCommonTypes);
        }

        _options = With(app, chain);
    }

    /// <summary>How to serialize a value: as its own type if that is known, unless the declared type is polymorphic.</summary>
    public static JsonTypeInfo TypeInfo(JsonSerializerOptions options, Type? type, Type? declared)
    {
        if (type == typeof(ViewValues))
        {
            type = typeof(Dictionary<string, object?>);
        }

        var fallback = declared is not null && declared != typeof(object) && options.TryGetTypeInfo(declared, out var known) ? known : null;
        if (fallback?.PolymorphismOptions is null && options.TryGetTypeInfo(type ?? typeof(object), out var own))
        {
            return own;
        }

        return fallback ?? throw new InvalidOperationException(
            $"'{type}' is in no JsonSerializerContext, and serializing by reflection is off. " +
            $"Add [JsonSerializable(typeof({type?.Name}))] to a context in the project.");
    }

    /// <summary>The options of an action.</summary>
    /// <param name="context">The context that its attribute picks, if any.</param>
    /// <param name="usesContextOptions">Whether that context declares options of its own.</param>
    public JsonSerializerOptions For(JsonSerializerContext? context, bool usesContextOptions)
    {
        if (context is null)
        {
            return _options;
        }

        return LazyInitializer.EnsureInitialized(ref _picked, static () => new()).GetOrAdd(
            context,
            _ => With(usesContextOptions ? context.Options : _options, [context, .. _options.TypeInfoResolverChain]));
    }

    /// <summary>The same options, but for their encoder.</summary>
    public JsonSerializerOptions WithoutEncoder(JsonSerializerOptions options) =>
        LazyInitializer.EnsureInitialized(ref _unencoded, static () => new()).GetOrAdd(options, static options =>
        {
            var copy = new JsonSerializerOptions(options) { Encoder = null };
            copy.MakeReadOnly();
            return copy;
        });

    private static JsonSerializerOptions With(JsonSerializerOptions settings, List<IJsonTypeInfoResolver> chain)
    {
        var options = new JsonSerializerOptions(settings) { TypeInfoResolver = JsonTypeInfoResolver.Combine([.. chain]) };
        options.MakeReadOnly();
        return options;
    }
}
