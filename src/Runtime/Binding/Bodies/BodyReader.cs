using Microsoft.AspNetCore.Http.Timeouts;
using UrlFramework.Http;

namespace UrlFramework.Binding;

/// <summary>Reads a request's body by its content type.</summary>
internal static class BodyReader
{
    private const string FormTypes = "application/x-www-form-urlencoded or multipart/form-data";

    /// <summary>Reads the body.</summary>
    /// <param name="context">The request.</param>
    /// <param name="settings">Its endpoint's limits.</param>
    /// <param name="kinds">The kinds of body that the action takes.</param>
    /// <param name="leavesCopy">Whether the action may mean to read the body itself, because no parameter is declared to.</param>
    public static async ValueTask<Body> ReadAsync(HttpContext context, BindingSettings settings, BodyKinds kinds, bool leavesCopy)
    {
        var type = ContentType.Parse(context.Request.ContentType);
        try
        {
            switch (type.Kind & kinds)
            {
                case BodyKinds.Json:
                    var declared = Charsets.Declared(type.Charset);
                    var body = await BodyBytes.ReadAsync(context, settings.MaxBodySize, leavesCopy);
                    return body.WithText(Charsets.ToUtf8(body.Text, declared));
                case BodyKinds.UrlEncoded:
                    var feature = StrictFormFeature.Of(context, settings);
                    var fields = feature is StrictFormFeature { IsReplaced: false } own
                        ? await own.ReadFieldsAsync(type, leavesCopy)
                        : FromPlatform(feature.Form!, settings, isMultipart: false);
                    return new Body(fields, default, null);
                case BodyKinds.Multipart:
                    var form = await ReadMultipartAsync(context, leavesCopy);
                    return new Body(FromPlatform(form, settings, isMultipart: true), default, null);
                default:
                    return await BodyBytes.IsEmptyAsync(context.Request) ? default : throw Unsupported(type, kinds);
            }
        }
        catch (BadHttpRequestException exception)
        {
            throw new RefusedException($"{exception.Message}", exception.StatusCode);
        }
        catch (Exception exception) when (exception is InvalidDataException or NotSupportedException)
        {
            throw new RefusedException($"The form could not be read. {exception.Message}");
        }
        catch (Exception exception) when (exception is IOException || (exception is OperationCanceledException && !IsTimeout(context)))
        {
            Connection.AbortIfReset(context, exception);
            throw new RefusedException($"The body was cut off before its end.");
        }
    }

    // The platform rewinds a buffered body after it has read the form.
    private static Task<IFormCollection> ReadMultipartAsync(HttpContext context, bool leavesCopy)
    {
        BodyBytes.RefuseIfCompressed(context.Request);
        if (leavesCopy)
        {
            context.Request.EnableBuffering();
        }

        return context.Request.ReadFormAsync(context.RequestAborted);
    }

    private static bool IsTimeout(HttpContext context) =>
        context.Features.Get<IHttpRequestTimeoutFeature>()?.RequestTimeoutToken.IsCancellationRequested == true;

    private static RefusedException Unsupported(ContentType type, BodyKinds kinds)
    {
        const int Status = StatusCodes.Status415UnsupportedMediaType;
        var wanted = kinds switch
        {
            BodyKinds.Any => $"application/json, {FormTypes}",
            BodyKinds.Form => FormTypes,
            BodyKinds.Multipart => "multipart/form-data",
            _ => "application/json",
        };
        return type.MediaType is null
            ? new($"The body has no readable Content-Type. Send {wanted}.", Status)
            : new($"The Content-Type '{type.MediaType}' is not supported. Send {wanted}.", Status);
    }

    private static FieldSet FromPlatform(IFormCollection form, BindingSettings settings, bool isMultipart)
    {
        var count = form.Count + form.Files.Count;
        var fields = isMultipart ? new JsonParts(settings, count) : new FieldSet(settings.Limits.MaxDepth, fields: count);
        foreach (var (name, texts) in form)
        {
            foreach (var text in texts)
            {
                // The platform puts U+FFFD for bytes that it cannot decode, and leaves no other trace of them.
                settings.Forms.CheckLengths(name.Length, text?.Length ?? 0);
                fields.Add(name, text ?? "", isDamaged: name.Contains('\uFFFD') || text?.Contains('\uFFFD') == true);
            }
        }

        foreach (var file in form.Files)
        {
            settings.Forms.CheckLengths(file.Name.Length, 0);
            fields.Add(file);
        }

        return fields;
    }
}
