using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.Options;

namespace UrlFramework.Binding;

/// <summary>
/// The limits of one endpoint's forms: the app's <see cref="FormOptions"/>, then those of its metadata. The platform's defaults are
/// lower than ours, so a limit that still has its default does not count. The platform applies the limits of multipart itself.
/// </summary>
internal sealed record FormRules(int MaxFields)
{
    private static readonly FormOptions s_defaults = new();

    public int MaxKeyLength { get; private init; } = int.MaxValue;

    public int MaxValueLength { get; private init; } = int.MaxValue;

    /// <summary>Whether the body can be read again after the form.</summary>
    public bool BuffersBody { get; private init; }

    public long MaxBufferedSize { get; private init; }

    public static FormRules For(EndpointMetadataCollection metadata, BindingLimits limits, IServiceProvider services)
    {
        var app = OptionsOf(services);
        var rules = new FormRules(MaxFieldsOf(limits, services)).WithLengths(app.KeyLengthLimit, app.ValueLengthLimit) with
        {
            BuffersBody = app.BufferBody,
            MaxBufferedSize = app.BufferBodyLengthLimit,
        };
        foreach (var own in metadata.GetOrderedMetadata<IFormOptionsMetadata>())
        {
            rules = rules.WithLengths(own.KeyLengthLimit, own.ValueLengthLimit) with
            {
                MaxFields = own.ValueCountLimit ?? rules.MaxFields,
                BuffersBody = own.BufferBody ?? rules.BuffersBody,
                MaxBufferedSize = own.BufferBodyLengthLimit ?? rules.MaxBufferedSize,
            };
        }

        return rules;
    }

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

    public void CheckLengths(int key, int value)
    {
        if (key > MaxKeyLength)
        {
            throw new RefusedException($"A field's name is longer than {MaxKeyLength} characters, which is the limit.");
        }

        if (value > MaxValueLength)
        {
            throw new RefusedException($"A field's value is longer than {MaxValueLength} characters, which is the limit.");
        }
    }

    private static FormOptions OptionsOf(IServiceProvider services) => services.GetService<IOptions<FormOptions>>()?.Value ?? s_defaults;

    private FormRules WithLengths(int? key, int? value) => this with
    {
        MaxKeyLength = key is null || key == s_defaults.KeyLengthLimit ? MaxKeyLength : key.Value,
        MaxValueLength = value is null || value == s_defaults.ValueLengthLimit ? MaxValueLength : value.Value,
    };
}
