using System.Buffers;
using System.IO.Pipelines;
using Microsoft.AspNetCore.Http.Metadata;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Reads a whole body into pooled memory, within its size limit.</summary>
internal static class BodyBytes
{
    public static async ValueTask<BodyBuffer> ReadAsync(HttpContext context, BindingLimits limits)
    {
        var request = context.Request;
        var own = context.GetEndpoint()?.Metadata.GetMetadata<IRequestSizeLimitMetadata>();
        var limit = Math.Min(own is null ? limits.MaxBodySize : own.MaxRequestBodySize ?? long.MaxValue, int.MaxValue / 2);
        if (request.Headers.ContentEncoding is [{ Length: > 0 } coding, ..] && !coding.Equals("identity", StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusedException($"The Content-Encoding '{coding}' is not supported. Send the body uncompressed.", StatusCodes.Status415UnsupportedMediaType);
        }

        if (request.ContentLength > limit)
        {
            throw TooLarge(context, limit);
        }

        var rewound = Rewind(request.Body);
        var (reader, body) = (rewound ?? request.BodyReader, BodyBuffer.Rent());
        try
        {
            for (var done = false; !done;)
            {
                var read = await reader.ReadAsync(context.RequestAborted);
                var fits = body.Written.Length + read.Buffer.Length <= limit;
                foreach (var segment in fits ? read.Buffer : ReadOnlySequence<byte>.Empty)
                {
                    body.Write(segment.Span);
                }

                reader.AdvanceTo(read.Buffer.End);
                done = fits ? read.IsCompleted : throw TooLarge(context, limit);
            }

            // Taken for an empty body, it would give the action a model of defaults.
            return body.Written.IsEmpty && request.ContentLength > 0
                ? throw new RefusedException("The body was read before it could be bound. Code that reads it first must call Request.EnableBuffering().")
                : body;
        }
        catch
        {
            body.Dispose();
            throw;
        }
        finally
        {
            rewound?.Complete();
        }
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

        return new($"The body is larger than {limit} bytes, which is the limit.", StatusCodes.Status413PayloadTooLarge);
    }
}
