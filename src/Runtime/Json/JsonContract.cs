using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace UrlFramework.Json;

/// <summary>How the values of one type are serialized, worked out on the first of them.</summary>
internal sealed class JsonContract
{
    // The common collections that do not implement the untyped ICollection.
    private static readonly Type[] s_counted =
    [
        typeof(ICollection<>), typeof(IList<>), typeof(IReadOnlyCollection<>), typeof(IReadOnlyList<>), typeof(HashSet<>),
        typeof(IDictionary<,>), typeof(IReadOnlyDictionary<,>),
    ];

    private readonly Type? _type;
    private readonly Type? _declared;
    private JsonTypeInfo? _fast;
    private bool _hasPlainNames = true;
    private bool _isUsed;

    public JsonContract(JsonSerializerOptions options, object? value, Type? declared)
    {
        (_type, _declared) = (value?.GetType(), declared);
        Info = JsonSettings.TypeInfo(options, _type, declared);

        // A database query is both kinds of sequence, so there the action's signature decides.
        IsStream = Info.Kind == JsonTypeInfoKind.Enumerable && (value is not IEnumerable || IsAsyncSequence(declared));
        Inspect(Info, []);
    }

    public JsonTypeInfo Info { get; }

    public bool IsStream { get; }

    /// <summary>
    /// Whether it needs the slower asynchronous serializer, which can pause to send. That is so once a value has proved large, and from
    /// the start if one may hold a lazy sequence, which must not be read a second time.
    /// </summary>
    public bool MayBeLarge { get; set; }

    public bool Fits(object? value, Type? declared) => value?.GetType() == _type && declared == _declared;

    /// <summary>
    /// The contract to use with a writer that has the app's encoder. The serializer passes over a context's generated code
    /// whenever the options name an encoder, as ASP.NET Core's do, though the options' encoder only ever escapes names. So a
    /// type whose names need no escaping is given options without one, from its second value on, to keep the first response quick.
    /// That saves a small JSON request a tenth of its time.
    /// </summary>
    public JsonTypeInfo ForWriter(JsonSettings settings)
    {
        if (_fast is null && _isUsed)
        {
            var canSkipEncoder = _hasPlainNames
                && Info is { OriginatingResolver: JsonSerializerContext, Options: { Encoder: not null, Converters.Count: 0 } };
            _fast = canSkipEncoder ? settings.WithoutEncoder(Info.Options).GetTypeInfo(Info.Type) : Info;
        }

        _isUsed = true;
        return _fast ?? Info;
    }

    private static bool IsAsyncSequence(Type? type) =>
        type is { IsGenericType: true } && type.GetGenericTypeDefinition() == typeof(IAsyncEnumerable<>);

    /// <summary>Whether a value of this type may make its items only as they are read, as an iterator or a query does.</summary>
    private static bool IsLazy(Type type, bool isSequence)
    {
        var isCounted = typeof(ICollection).IsAssignableFrom(type)
            || (type.IsGenericType && Array.IndexOf(s_counted, type.GetGenericTypeDefinition()) >= 0);
        return type == typeof(object) || (isSequence && !isCounted);
    }

    private static bool IsPlain(string name)
    {
        foreach (var character in name)
        {
            if (!char.IsAsciiLetterOrDigit(character) && character is not ('_' or '-'))
            {
                return false;
            }
        }

        return true;
    }

    private void Inspect(JsonTypeInfo info, HashSet<Type> seen)
    {
        // The names that an object, a derived type or an enum's converter will write cannot be seen from here.
        _hasPlainNames &= info.Type != typeof(object) && info.PolymorphismOptions is null && !info.Type.IsEnum;
        MayBeLarge |= info.PolymorphismOptions is not null || IsLazy(info.Type, info.Kind == JsonTypeInfoKind.Enumerable);
        Inspect(info.ElementType, info.Options, seen);
        for (var i = 0; info.Kind == JsonTypeInfoKind.Object && i < info.Properties.Count; i++)
        {
            var property = info.Properties[i];
            _hasPlainNames &= IsPlain(property.Name) && property.CustomConverter is null;

            // What a converter writes cannot be seen from here, so any interface that it takes counts as a sequence.
            var type = property.PropertyType;
            MayBeLarge |= property.CustomConverter is not null && IsLazy(type, isSequence: type.IsInterface);
            Inspect(property is { Get: not null, CustomConverter: null } ? type : null, info.Options, seen);
        }
    }

    private void Inspect(Type? type, JsonSerializerOptions options, HashSet<Type> seen)
    {
        if (type is not null && !type.IsPrimitive && type != typeof(string) && seen.Add(type) && options.TryGetTypeInfo(type, out var info))
        {
            Inspect(info, seen);
        }
    }
}
