using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.Http.Json;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>What one action's serializer options mean for reading, and the plan of each type under them.</summary>
internal sealed partial class JsonPlans
{
    private readonly ConcurrentDictionary<Shape, JsonPlan> _plans = new();
    private readonly ConcurrentDictionary<(Shape?, Type?), JsonFilter> _filters = new();
    private readonly IServiceProvider _services;

    public JsonPlans(JsonSerializerOptions options, IServiceProvider services)
    {
        var app = services.GetRequiredService<IOptions<JsonOptions>>().Value.SerializerOptions;
        _services = services;
        Options = options;
        UnknownOption = KnownOptions.FirstUnknown(options, app);
        HasOwnNumberHandling = !KnownOptions.CoverNumbers(options, app);
    }

    public JsonSerializerOptions Options { get; }

    /// <inheritdoc cref="KnownOptions.FirstUnknown"/>
    public string? UnknownOption { get; }

    public bool HasOwnNumberHandling { get; }

    /// <summary>How the serializer compares the names of properties.</summary>
    public StringComparer NameComparer => Options.PropertyNameCaseInsensitive ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    public JsonPlan Of(Shape shape) => _plans.GetOrAdd(shape, static (shape, plans) => new JsonPlan(shape, false, plans), this);

    public JsonPlan Of(Member member) => member.Is(MemberRules.Nullable) ? Of(member.Shape).OrNull : Of(member.Shape);

    public JsonFilter FilterOf(Shape? shape, Type? type) =>
        _filters.GetOrAdd((shape, type), static (key, plans) => new JsonFilter(key.Item1, key.Item2, plans), this);

    /// <summary>A type's contract; null if it has none, as under Native AOT when it is in no context.</summary>
    public JsonTypeInfo? ContractOf(Type type)
    {
        try
        {
            return Options.TryGetTypeInfo(type, out var contract) ? contract : null;
        }
        catch (Exception exception) when (exception is InvalidOperationException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Logs that a type is read without an option, because the serializer has no contract for it.</summary>
    public void WarnOfMissingContract(Type type, string option)
    {
        if (_services.GetService<ILoggerFactory>() is { } loggers)
        {
            LogMissingContract(loggers.CreateLogger("UrlFramework.Binding"), type, option);
        }
    }

    [LoggerMessage(
        LogLevel.Warning,
        "'{Type}' is read from JSON without the option {Option}, because it is in no JsonSerializerContext. Add it to one.")]
    private static partial void LogMissingContract(ILogger logger, Type type, string option);
}
