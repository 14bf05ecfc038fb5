using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace UrlFramework.Binding;

/// <summary>Reads a URL-encoded body once, for both binding and <c>Request.Form</c>, whichever asks first.</summary>
internal sealed class StrictFormFeature(HttpContext context, BindingLimits limits) : IFormFeature
{
    public const string MediaType = "application/x-www-form-urlencoded";

    private readonly List<KeyValuePair<string, string>> _pairs = [];
    private FormField? _fields;
    private RefusedException? _refusal;

    public bool HasFormContentType => true;

    public IFormCollection? Form
    {
        get => field ??= _fields is null ? null : Collect();
        set => (field, IsReplaced) = (value, value is not null);
    }

    /// <summary>Whether a filter has assigned <c>Request.Form</c>, which binding then reads instead.</summary>
    public bool IsReplaced { get; private set; }

    /// <summary>Keeps a filter or the antiforgery check from reading the form with the platform's more forgiving reader.</summary>
    public static void Install(HttpContext context, BindingLimits limits)
    {
        if (context.Request.ContentType is { } type && type.AsSpan().StartsWith(MediaType, StringComparison.OrdinalIgnoreCase)
            && type.AsSpan(MediaType.Length).TrimStart() is [] or [';', ..] && context.Features.Get<IFormFeature>()?.Form is null)
        {
            context.Features.Set<IFormFeature>(new StrictFormFeature(context, limits));
        }
    }

    public IFormCollection ReadForm() => Form ?? ReadFormAsync(default).GetAwaiter().GetResult();

    public async Task<IFormCollection> ReadFormAsync(CancellationToken cancellationToken)
    {
        if (Form is null)
        {
            try
            {
                _ = MediaTypeHeaderValue.TryParse(context.Request.ContentType, out var type);
                await ReadFieldsAsync(type);
            }
            catch (RefusedException refusal)
            {
                // The server answers this one with its status.
                throw new BadHttpRequestException(refusal.Message, refusal.Status);
            }
        }

        return Form!;
    }

    public async ValueTask<FormField> ReadFieldsAsync(MediaTypeHeaderValue? type)
    {
        if (_fields is not null || _refusal is not null)
        {
            return _fields ?? throw _refusal!;
        }

        try
        {
            var declared = type is null ? null : Charsets.Declared(type);
            using var body = await BodyBytes.ReadAsync(context, limits);
            return _fields = Parse(body.Written, declared);
        }
        catch (RefusedException refusal)
        {
            _refusal = refusal;
            throw;
        }
    }

    private FormField Parse(ReadOnlyMemory<byte> body, Encoding? declared)
    {
        if (Charsets.Detect(body.Span) is not null)
        {
            (body, declared) = (Charsets.ToUtf8(body, null), null);
        }

        // A line end inside a value is always escaped, so a bare one at either end is an editor's.
        var bytes = body.Span.TrimStart(" \t\r\n"u8).TrimEnd("\r\n"u8);

        // Tools such as curl send this content type unless told otherwise. JSON would read as one unknown field.
        if (bytes is [(byte)'{', ..] || (bytes is [(byte)'[', .. var rest] && rest.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'"', ..]))
        {
            throw new RefusedException($"The body looks like JSON, but its Content-Type is {MediaType}. Send JSON as application/json.", StatusCodes.Status415UnsupportedMediaType);
        }

        var maxFields = context.GetEndpoint()?.Metadata.GetMetadata<IFormOptionsMetadata>()?.ValueCountLimit ?? limits.MaxFields;
        return UrlEncodedReader.Read(bytes, declared, maxFields, limits, _pairs);
    }

    private FormCollection Collect()
    {
        var fields = default(KeyValueAccumulator);
        foreach (var (name, value) in _pairs)
        {
            fields.Append(name, value);
        }

        return new FormCollection(fields.GetResults());
    }
}
