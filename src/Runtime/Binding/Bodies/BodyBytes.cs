using System.IO.Pipelines;

namespace UrlFramework.Binding;

/// <summary>Reads a whole body within its size limit.</summary>
internal static class BodyBytes
{
    /// <summary>The bytes, in pooled memory.</summary>
    /// <param name="context">The request.</param>
    /// <param name="limit">The most bytes.</param>
    /// <param name="leavesCopy">Whether <c>Request.Body</c> is to give the same bytes again afterwards.</param>
    public static async ValueTask<Body> ReadAsync(HttpContext context, long limit, bool leavesCopy)
    {
        var request = context.Request;
        RefuseIfCompressed(request);
        if (request.ContentLength > limit)
        {
            throw TooLarge(context, limit);
        }

        var rewound = Rewind(request.Body);
        var reader = rewound ?? request.BodyReader;
        Body body = default;
        ReadResult read;
        do
        {
            // Each part is consumed as it comes. Kestrel logs an error if a client leaves while some are still in its pipe.
            read = await reader.ReadAsync(context.RequestAborted);
            var fits = body.Text.Length + read.Buffer.Length <= limit;
            body = fits ? body.Append(read.Buffer) : body;
            reader.AdvanceTo(read.Buffer.End);
            if (!fits)
            {
                body.Dispose();
                throw TooLarge(context, limit);
            }
        }
        while (!read.IsCompleted);

        rewound?.Complete();

        // Taken for an empty body, it would give the action a model of defaults.
        if (body.Text.IsEmpty && request.ContentLength > 0 && !leavesCopy)
        {
            throw new RefusedException(
                $"The body was read before it could be bound. Code that reads it first must call Request.EnableBuffering().");
        }

        if (leavesCopy)
        {
            request.Body = new MemoryStream(body.Text.ToArray(), writable: false);
        }

        return body;
    }

    public static async ValueTask<bool> IsEmptyAsync(HttpRequest request)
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

    /// <summary>The compression of a body that no middleware has undone; null if it has none.</summary>
    public static string? Compression(HttpRequest request) =>
        request.Headers.ContentEncoding is [{ Length: > 0 } coding, ..] && !coding.Equals("identity", StringComparison.OrdinalIgnoreCase)
            ? coding
            : null;

    public static void RefuseIfCompressed(HttpRequest request)
    {
        if (Compression(request) is { } coding)
        {
            throw new RefusedException(
                $"The Content-Encoding '{coding}' is not supported. Send the body uncompressed.",
                StatusCodes.Status415UnsupportedMediaType);
        }
    }

    // A filter that checks a signature buffers the body and reads it to its end.
    private static PipeReader? Rewind(Stream body)
    {
        if (!body.CanSeek || body.Position == 0)
        {
            return null;
        }

        body.Position = 0;
        return PipeReader.Create(body, new StreamPipeReaderOptions(leaveOpen: true));
    }

    private static RefusedException TooLarge(HttpContext context, long limit)
    {
        // The server may drop the connection rather than read the rest, so the client must not send its next request on it.
        if (HttpProtocol.IsHttp11(context.Request.Protocol) && !context.Response.HasStarted)
        {
            context.Response.Headers.Connection = "close";
        }

        return RefusedException.TooLarge(limit);
    }
}
