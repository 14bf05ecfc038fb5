using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace UrlFramework.Binding;

/// <summary>Reads a URL-encoded body once, for both binding and <c>Request.Form</c>, whichever asks first.</summary>
internal sealed class StrictFormFeature(HttpContext context, BindingSettings settings) : IFormFeature
{
    private FieldSet? _fields;
    private RefusedException? _refusal;

    public bool HasFormContentType => true;

    public IFormCollection? Form
    {
        get => field ??= _fields is null ? null : Collect(_fields);
        set => (field, IsReplaced) = (value, value is not null);
    }

    /// <summary>Whether a filter has assigned <c>Request.Form</c>, which binding then reads instead.</summary>
    public bool IsReplaced { get; private set; }

    /// <summary>Keeps a filter or the antiforgery check from reading the form with the platform's more forgiving reader.</summary>
    public static void Install(HttpContext context, BindingSettings settings)
    {
        if (ContentType.Parse(context.Request.ContentType).Kind == BodyKinds.UrlEncoded)
        {
            Of(context, settings);
        }
    }

    /// <summary>The feature of a URL-encoded request: this one, unless middleware has read the form already.</summary>
    public static IFormFeature Of(HttpContext context, BindingSettings settings)
    {
        var feature = context.Features.Get<IFormFeature>();
        if (feature is not StrictFormFeature && feature?.Form is null)
        {
            feature = new StrictFormFeature(context, settings);
            context.Features.Set(feature);
        }

        return feature;
    }

    public IFormCollection ReadForm() => Form ?? ReadFormAsync(default).GetAwaiter().GetResult();

    public async Task<IFormCollection> ReadFormAsync(CancellationToken cancellationToken)
    {
        if (Form is null)
        {
            try
            {
                await ReadFieldsAsync(ContentType.Parse(context.Request.ContentType), leavesCopy: false);
            }
            catch (RefusedException refusal)
            {
                // The server answers this one with its status.
                throw new BadHttpRequestException(refusal.Message, refusal.Status);
            }
        }

        return Form!;
    }

    public async ValueTask<FieldSet> ReadFieldsAsync(ContentType type, bool leavesCopy)
    {
        if (_fields is not null || _refusal is not null)
        {
            return _fields ?? throw _refusal!;
        }

        try
        {
            var (declared, rules) = (Charsets.Declared(type.Charset), settings.Forms);
            var limit = Math.Min(rules.MaxBufferedSize ?? long.MaxValue, settings.MaxBodySize);
            using var body = await BodyBytes.ReadAsync(context, limit, leavesCopy || rules.MaxBufferedSize is not null);
            _fields = Parse(body.Text, declared, leavesCopy);
            return _fields;
        }
        catch (RefusedException refusal)
        {
            _refusal = refusal;
            throw;
        }
    }

    private static FormCollection Collect(FieldSet fields)
    {
        var all = default(KeyValueAccumulator);
        foreach (var chain in (ReadOnlySpan<Field>)[fields.Root, fields.Notes])
        {
            foreach (var entry in chain)
            {
                all.Append(Encoding.UTF8.GetString(entry.Name), entry.Text);
            }
        }

        return new FormCollection(all.GetResults());
    }

    private static bool LooksLikeJson(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'{', ..] || (bytes is [(byte)'[', .. var rest] && rest.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'"', ..]);

    private FieldSet Parse(ReadOnlyMemory<byte> body, Encoding? declared, bool isLeftToAction)
    {
        if (Charsets.Detect(body.Span) is not null)
        {
            (body, declared) = (Charsets.ToUtf8(body, null), null);
        }

        // A line end inside a value is always escaped, so a bare one at either end is an editor's.
        var bytes = body.Span.TrimStart(" \t\r\n"u8).TrimEnd("\r\n"u8);

        // Tools such as curl send this content type unless told otherwise. JSON would read as one unknown field.
        if (LooksLikeJson(bytes) && !isLeftToAction)
        {
            throw new RefusedException(
                $"The body looks like JSON, but its Content-Type is {ContentType.UrlEncoded}. Send JSON as application/json.",
                StatusCodes.Status415UnsupportedMediaType);
        }

        return UrlEncodedReader.ReadForm(bytes, declared, settings.Limits, settings.Forms);
    }
}
