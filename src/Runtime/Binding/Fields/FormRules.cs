using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.Options;

namespace UrlFramework.Binding;

/// <summary>
/// The limits of one endpoint's forms: the app's <see cref="FormOptions"/>, then those of its metadata. The platform's defaults are
/// lower than ours, so a limit that still has its default does not count. The platform applies the limits of multipart itself.
/// </summary>
internal sealed class FormRules
{
    private static readonly FormOptions s_defaults = new();

    private readonly int _maxKeyLength;
    private readonly int _maxValueLength;

    public FormRules(EndpointMetadataCollection metadata, BindingLimits limits, IServiceProvider services)
    {
        var app = OptionsOf(services);
        var (buffersBody, bufferLimit) = (app.BufferBody, app.BufferBodyLengthLimit);
        MaxFields = MaxFieldsOf(limits, services);
        _maxKeyLength = Unless(s_defaults.KeyLengthLimit, app.KeyLengthLimit) ?? int.MaxValue;
        _maxValueLength = Unless(s_defaults.ValueLengthLimit, app.ValueLengthLimit) ?? int.MaxValue;
        foreach (var own in metadata.GetOrderedMetadata<IFormOptionsMetadata>())
        {
            (buffersBody, bufferLimit) = (own.BufferBody ?? buffersBody, own.BufferBodyLengthLimit ?? bufferLimit);
            MaxFields = own.ValueCountLimit ?? MaxFields;
            _maxKeyLength = Unless(s_defaults.KeyLengthLimit, own.KeyLengthLimit) ?? _maxKeyLength;
            _maxValueLength = Unless(s_defaults.ValueLengthLimit, own.ValueLengthLimit) ?? _maxValueLength;
        }

        MaxBufferedSize = buffersBody ? bufferLimit : null;
    }

    public int MaxFields { get; }

    /// <summary>The most bytes of a body that can be read again after the form; null if it is not to be kept.</summary>
    public long? MaxBufferedSize { get; }

    /// <summary>The most fields in the app's forms. If it sets both its own limit and the platform's, the lower holds.</summary>
    public static int MaxFieldsOf(BindingLimits limits, IServiceProvider services)
    {
        var platform = OptionsOf(services).ValueCountLimit;
        if (platform == s_defaults.ValueCountLimit)
        {
            return limits.MaxFields;
        }

        return limits.MaxFields == BindingLimits.DefaultMaxFields ? platform : Math.Min(platform, limits.MaxFields);
    }

    public void CheckLengths(ReadOnlySpan<byte> key, ReadOnlySpan<byte> value)
    {
        // No text has more characters than bytes.
        if (key.Length > _maxKeyLength || value.Length > _maxValueLength)
        {
            CheckLengths(Encoding.UTF8.GetCharCount(key), Encoding.UTF8.GetCharCount(value));
        }
    }

    public void CheckLengths(int key, int value)
    {
        if (key > _maxKeyLength)
        {
            throw new RefusedException($"A field's name is longer than {_maxKeyLength} characters, which is the limit.");
        }

        if (value > _maxValueLength)
        {
            throw new RefusedException($"A field's value is longer than {_maxValueLength} characters, which is the limit.");
        }
    }

    private static FormOptions OptionsOf(IServiceProvider services) => services.GetService<IOptions<FormOptions>>()?.Value ?? s_defaults;

    private static int? Unless(int usual, int? limit) => limit == usual ? null : limit;
}
