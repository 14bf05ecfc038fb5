using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.Timeouts;
using Microsoft.Net.Http.Headers;
using UrlFramework.Http;

namespace UrlFramework.Binding;

/// <summary>Reads a request's body, by its content type, into fields.</summary>
internal static class BodyReader
{
    private const string FormTypes = "application/x-www-form-urlencoded or multipart/form-data";

    /// <summary>The fields, or null if there is no body.</summary>
    public static async ValueTask<Field?> ReadAsync(HttpContext context, BindingSettings settings, bool takesForm, bool takesJson)
    {
        var (request, limits) = (context.Request, settings.Limits);
        _ = MediaTypeHeaderValue.TryParse(request.ContentType, out var type);
        try
        {
            if (takesForm && Is(type, StrictFormFeature.MediaType))
            {
                var feature = context.Features.Get<IFormFeature>();
                if (feature is not StrictFormFeature && feature?.Form is null)
                {
                    context.Features.Set<IFormFeature>(feature = new StrictFormFeature(context, limits));
                }

                // Middleware may have read the form already.
                return feature is StrictFormFeature { IsReplaced: false } own ? await own.ReadFieldsAsync(type) : FromPlatform(feature.Form!, limits);
            }

            if (takesForm && Is(type, "multipart/form-data"))
            {
                return FromPlatform(await request.ReadFormAsync(context.RequestAborted), limits);
            }

            if (!(takesJson && (Is(type, "application/json") || Is(type, "text/json") || type?.Suffix.Equals("json", StringComparison.OrdinalIgnoreCase) == true)))
            {
                return await BodyBytes.IsEmptyAsync(request) ? null : throw Unsupported(type, takesForm, takesJson);
            }

            var declared = Charsets.Declared(type!);
            using var body = await BodyBytes.ReadAsync(context, limits);
            var utf8 = Charsets.ToUtf8(body.Written, declared);
            return utf8.IsEmpty ? null : JsonBodyReader.Read(utf8, settings.Json, limits);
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
            Connection.AbortIfReset(context, exception);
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

    // The platform puts U+FFFD for bytes that it cannot decode, and leaves no other trace of them.
    private static FormField FromPlatform(IFormCollection source, BindingLimits limits)
    {
        var form = new FormField();
        foreach (var (name, texts) in source)
        {
            foreach (var text in texts)
            {
                form.Add(name, name.Contains('\uFFFD') || text?.Contains('\uFFFD') == true ? new DamagedText(text ?? "") : text ?? "", limits);
            }
        }

        foreach (var file in source.Files)
        {
            form.Add(file.Name, file, limits);
        }

        return form;
    }
}
