using System.Buffers;
using System.Text;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Http.Timeouts;
using Microsoft.Net.Http.Headers;
using UrlFramework.Filters;
using UrlFramework.Rendering;

namespace UrlFramework.Binding;

/// <summary>Reads a request's body, by its content type, into fields.</summary>
internal static class BodyReader
{
    private const string FormTypes = "application/x-www-form-urlencoded or multipart/form-data";

    /// <summary>The fields, or null if there is no body.</summary>
    public static async ValueTask<Field?> ReadAsync(HttpContext context, ActionPipeline pipeline, bool takesForm, bool takesJson)
    {
        var (request, limits) = (context.Request, pipeline.Site.Options.Limits);
        _ = MediaTypeHeaderValue.TryParse(request.ContentType, out var type);
        try
        {
            // A filter or the antiforgery check may have read the form already.
            var isForm = takesForm && Is(type, "application/x-www-form-urlencoded");
            if ((takesForm && Is(type, "multipart/form-data")) || (isForm && context.Features.Get<IFormFeature>()?.Form is not null))
            {
                return FromPlatform(await request.ReadFormAsync(context.RequestAborted), limits);
            }

            if (!isForm && !(takesJson && (Is(type, "application/json") || Is(type, "text/json") || type?.Suffix.Equals("json", StringComparison.OrdinalIgnoreCase) == true)))
            {
                return await IsEmptyAsync(request) ? null : throw Unsupported(type, takesForm, takesJson);
            }

            var declared = Charsets.Declared(type!);
            using var body = await ReadAllAsync(context, limits);
            if (isForm)
            {
                return ReadForm(context, body.Written, declared, limits);
            }

            var utf8 = Charsets.ToUtf8(body.Written, declared);
            return utf8.IsEmpty ? null : JsonBodyReader.Read(utf8, pipeline.Responder.Data.Options, limits);
        }
        catch (BadHttpRequestException exception)
        {
            throw new RefusedException(exception.Message, exception.StatusCode);
        }
        catch (Exception exception) when (exception is InvalidDataException or NotSupportedException)
        {
            throw new RefusedException($"The form could not be read. {exception.Message}");
        }
        catch (Exception exception) when (exception is IOException || (exception is OperationCanceledException && !IsTimeout(context)))
        {
            throw new RefusedException("The body was cut off before its end.");
        }
    }

    private static bool IsTimeout(HttpContext context) =>
        context.Features.Get<IHttpRequestTimeoutFeature>()?.RequestTimeoutToken.IsCancellationRequested == true;

    private static bool Is(MediaTypeHeaderValue? type, string name) => type?.MediaType.Equals(name, StringComparison.OrdinalIgnoreCase) == true;

    private static RefusedException Unsupported(MediaTypeHeaderValue? type, bool takesForm, bool takesJson) => new(
        $"{(type is null ? "The body has no readable Content-Type" : $"The Content-Type '{type.MediaType}' is not supported")}. " +
        $"Send {(!takesForm ? "application/json" : takesJson ? $"application/json, {FormTypes}" : FormTypes)}.",
        StatusCodes.Status415UnsupportedMediaType);

    private static async ValueTask<bool> IsEmptyAsync(HttpRequest request)
    {
        if (request.ContentLength is { } length)
        {
            return length == 0;
        }

        var read = await request.BodyReader.ReadAsync(request.HttpContext.RequestAborted);
        var empty = read.Buffer.IsEmpty;
        request.BodyReader.AdvanceTo(read.Buffer.Start);
        return empty;
    }

    private static async ValueTask<BodyBuffer> ReadAllAsync(HttpContext context, BindingLimits limits)
    {
        var own = context.GetEndpoint()?.Metadata.GetMetadata<IRequestSizeLimitMetadata>();
        var limit = Math.Min(own is null ? limits.MaxBodySize : own.MaxRequestBodySize ?? long.MaxValue, int.MaxValue / 2);
        var (reader, body) = (context.Request.BodyReader, BodyBuffer.Rent());
        for (var size = context.Request.ContentLength ?? 0; size <= limit;)
        {
            var read = await reader.ReadAsync(context.RequestAborted);
            size = body.Written.Length + read.Buffer.Length;
            if (size <= limit)
            {
                foreach (var segment in read.Buffer)
                {
                    body.Write(segment.Span);
                }
            }

            reader.AdvanceTo(read.Buffer.End);
            if (read.IsCompleted && size <= limit)
            {
                return body;
            }
        }

        body.Dispose();
        throw new RefusedException($"The body is larger than {limit} bytes, which is the limit.", StatusCodes.Status413PayloadTooLarge);
    }

    private static FormField ReadForm(HttpContext context, ReadOnlyMemory<byte> body, Encoding? declared, BindingLimits limits)
    {
        if (Charsets.Detect(body.Span) is not null)
        {
            (body, declared) = (Charsets.ToUtf8(body, null), null);
        }

        // A line end inside a value is always escaped, so a bare one at the end is an editor's.
        var fields = new ReadFormFeature();
        var maxFields = context.GetEndpoint()?.Metadata.GetMetadata<IFormOptionsMetadata>()?.ValueCountLimit ?? limits.MaxFields;
        var form = UrlEncodedReader.Read(body.Span.TrimEnd("\r\n"u8), declared, maxFields, limits, fields.Pairs);
        context.Features.Set<IFormFeature>(fields);
        return form;
    }

    private static FormField FromPlatform(IFormCollection source, BindingLimits limits)
    {
        var form = new FormField();
        foreach (var (name, texts) in source)
        {
            foreach (var text in texts)
            {
                form.Add(name, text, limits);
            }
        }

        foreach (var file in source.Files)
        {
            form.Add(file.Name, file, limits);
        }

        return form;
    }
}
