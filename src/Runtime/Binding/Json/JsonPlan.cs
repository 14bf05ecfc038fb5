using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>
/// Who reads one type from JSON. Our reader takes it only if its declaration, its contract and the options hold nothing but what is
/// known to mean the same there. This is the one place that decides.
/// </summary>
internal sealed class JsonPlan
{
    private readonly JsonPlans _plans;
    private readonly Lazy<JsonTypeInfo?> _contract;
    private bool? _takesNull;
    private bool _convertsNoKeys;

    public JsonPlan(Shape shape, bool isNullableStruct, JsonPlans plans)
    {
        _plans = plans;
        _contract = new(() => plans.ContractOf(shape.Type));
        Shape = shape;
        Codec = shape as Codec;
        SerializedAs = isNullableStruct ? ConvertedNullableType() : null;
        SerializedAs ??= NeedsSerializer() ? shape.Type : null;
        LeavesNumbersToConverter = SerializedAs is null && shape.Type.IsEnum && HasEnumNamesConverter();
    }

    public Shape Shape { get; }

    /// <summary>The same shape, if it is a simple one.</summary>
    public Codec? Codec { get; }

    /// <summary>The type as which the serializer reads it, which may be its <c>Nullable</c>; null if our reader does.</summary>
    public Type? SerializedAs { get; }

    /// <summary>Whether it is an enum with the platform's converter for names, which the app may have set to refuse numbers.</summary>
    public bool LeavesNumbersToConverter { get; }

    /// <inheritdoc cref="JsonPlans.ContractOf"/>
    public JsonTypeInfo? Contract => _contract.Value;

    /// <summary>The plan of the same type where it may be null, for which a struct can have another converter.</summary>
    public JsonPlan OrNull => field ??= Shape.Type.IsValueType ? new JsonPlan(Shape, true, _plans) : this;

    /// <summary>For a model, its members.</summary>
    public JsonMembers Members => field ??= new JsonMembers((ModelShape)Shape, Contract, _plans);

    /// <summary>For a collection, the plan of its items.</summary>
    public JsonPlan Item =>
        field ??= ((CollectionShape)Shape).HasNullableItems ? _plans.Of(Shape.Element!).OrNull : _plans.Of(Shape.Element!);

    /// <summary>For an enum, the C# name of each member by the name that the serializer writes for it.</summary>
    public Dictionary<string, string> EnumNames => field ??= ListEnumNames();

    /// <summary>The app's converter for it, which may give its text another meaning than <c>TryParse</c> does.</summary>
    public JsonConverter? OwnConverter => Contract?.Converter is { } converter && !KnownOptions.IsPlatforms(converter) ? converter : null;

    /// <summary>Whether it is a struct that tells a member that is null from one that is left out, as merge-patch types do.</summary>
    public bool TakesNull => _takesNull ??= SerializedAs is { IsValueType: true } && OwnConverter is not null && ReadsNull();

    /// <summary>Whether a token is a null, or the empty text of a simple type, that no converter is to be shown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsNoValue(ref Utf8JsonReader reader, bool mayBeNull) => reader.TokenType switch
    {
        JsonTokenType.Null => SerializedAs is null || !HandsOverNull(mayBeNull),
        JsonTokenType.String => reader.ValueSpan.IsEmpty && SerializedAs is null && Codec is { KeepsBlank: false },
        _ => false,
    };

    /// <summary>Reads a dictionary's key through the app's converter, which throws if it refuses. False if none reads keys.</summary>
    public bool TryConvertKey(ref Utf8JsonReader reader, out object? key)
    {
        key = null;
        if (SerializedAs is null || _convertsNoKeys || OwnConverter is not { } converter)
        {
            return false;
        }

        try
        {
            key = Codec!.ConvertKey(converter, ref reader, _plans.Options);
        }
        catch (NotSupportedException)
        {
            _convertsNoKeys = true;
        }

        return !_convertsNoKeys;
    }

    private bool HandsOverNull(bool mayBeNull) =>
        !Shape.Type.IsValueType || SerializedAs != Shape.Type || (!mayBeNull && (TakesNull || Shape.Type == typeof(JsonElement)));

    private bool NeedsSerializer()
    {
        if (Shape is FileShape)
        {
            return false;
        }

        if (Shape is ModelShape declared && declared.Is(ModelRules.UsesSerializer | ModelRules.OnlyJson))
        {
            return true;
        }

        if (HasAppConverter(Shape.Type))
        {
            // A converter for enums mostly spells their names, which our reader can do without a contract.
            return !Shape.Type.IsEnum || HasContractFor(nameof(JsonSerializerOptions.Converters));
        }

        if (Codec is { } codec)
        {
            var mayNameConverter = codec.IsParsedByApp || codec.Type.IsEnum;
            return mayNameConverter ? OwnConverter is not null : _plans.HasOwnNumberHandling && Contract is not null;
        }

        return _plans.UnknownOption is { } option ? HasContractFor(option) : Contract is { } contract && !IsKnown(contract);
    }

    // The contract shows what the generator cannot see, such as the private members of a model from another assembly.
    private bool IsKnown(JsonTypeInfo contract) =>
        OwnConverter is null && KnownOptions.Cover(contract) && (Shape is not ModelShape || Members.AgreeWithContract);

    private bool HasContractFor(string option)
    {
        if (Contract is null)
        {
            _plans.WarnOfMissingContract(Shape.Type, option);
        }

        return Contract is not null;
    }

    private bool HasAppConverter(Type type) =>
        _plans.Options.Converters.FirstOrDefault(converter => converter.CanConvert(type)) is { } first && !KnownOptions.IsPlatforms(first);

    private bool HasEnumNamesConverter()
    {
        var hasConverter = _plans.Options.Converters.Any(converter => converter.CanConvert(Shape.Type)) || EnumNames.Count > 0;
        return hasConverter && Contract is not null;
    }

    private Type? ConvertedNullableType()
    {
        var converters = _plans.Options.Converters;
        var named = converters.Select(static converter => converter.Type)
            .FirstOrDefault(type => type is not null && Nullable.GetUnderlyingType(type) == Shape.Type);
        if (named is not null || !converters.OfType<JsonConverterFactory>().Any())
        {
            return named;
        }

        // Only a factory has to be shown the type. Without dynamic code it could not make a converter for it either.
        if (RuntimeFeature.IsDynamicCodeSupported)
        {
            var nullable = typeof(Nullable<>).MakeGenericType(Shape.Type);
            return HasAppConverter(nullable) ? nullable : null;
        }

        return null;
    }

    // The serializer shows null to every converter of a struct, so HandleNull is often left unset, and null has to be tried.
    private bool ReadsNull()
    {
        try
        {
            return JsonSerializer.Deserialize("null"u8, Contract!) is { } value
                && (Shape.IsNullHandledBy(Contract!.Converter) || !value.Equals(Shape.Zero));
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return false;
        }
    }

    private Dictionary<string, string> ListEnumNames()
    {
        Dictionary<string, string> names = new(StringComparer.OrdinalIgnoreCase);
        foreach (var name in Contract is null ? [] : Enum.GetNames(Shape.Type))
        {
            if (WrittenName(name) is { } written)
            {
                names.TryAdd(written, name);
            }
        }

        return names;
    }

    private string? WrittenName(string member)
    {
        try
        {
            var json = JsonSerializer.SerializeToElement(Enum.Parse(Shape.Type, member), Contract!);
            return json.ValueKind == JsonValueKind.String ? json.GetString() : null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // A converter may be written only to read, or for only some of the members.
            return null;
        }
    }
}
