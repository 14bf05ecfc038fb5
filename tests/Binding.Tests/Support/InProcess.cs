using System.Buffers;
using System.IO.Pipelines;
using System.Text;
using Microsoft.AspNetCore.Http.Features;

namespace Binding.Tests;

/// <summary>Calls an endpoint with no server between, so that one thread does all the work and its allocations can be counted.</summary>
public sealed record InProcess(TestApp App, string Endpoint)
{
    public (Answer Answer, long Bytes) Get(string query) => Send("GET", query, null, null);

    public (Answer Answer, long Bytes) Post(string type, string body) => Send("POST", "", type, Encoding.UTF8.GetBytes(body));

    /// <summary>The least that a request allocates, so that one-time work does not count.</summary>
    public long Least(Func<InProcess, (Answer Answer, long Bytes)> send, string expected) => Enumerable.Range(0, 20).Min(_ =>
    {
        var (answer, bytes) = send(this);
        Assert.Equal(expected, answer.Ok);
        return bytes;
    });

    private (Answer Answer, long Bytes) Send(string method, string query, string? type, byte[]? body)
    {
        var services = App.App.Services;
        var endpoint = services.GetRequiredService<EndpointDataSource>().Endpoints
            .Single(endpoint => endpoint.Metadata.GetMetadata<IRouteNameMetadata>()?.RouteName == Endpoint);
        using var response = new MemoryStream();
        var context = new DefaultHttpContext { RequestServices = services };
        var request = context.Request;
        (request.Method, request.QueryString, request.ContentType, request.ContentLength) = (method, new(query), type, body?.Length);
        context.Response.Body = response;
        context.Features.Set<IRequestBodyPipeFeature>(new Arrived(body ?? []));
        context.Features.Set<IHttpRequestBodyDetectionFeature>(new Arrived(body ?? []));
        context.SetEndpoint(endpoint);

        var before = GC.GetAllocatedBytesForCurrentThread();
        var serving = endpoint.RequestDelegate!(context);
        var bytes = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.True(serving.IsCompletedSuccessfully, serving.Exception?.ToString());
        Assert.True(context.Response.BodyWriter.FlushAsync().AsTask().IsCompletedSuccessfully);
        return (new Answer(context.Response.StatusCode, context.Response.ContentType, Encoding.UTF8.GetString(response.ToArray())), bytes);
    }

    private sealed class Arrived(byte[] body) : IRequestBodyPipeFeature, IHttpRequestBodyDetectionFeature
    {
        public PipeReader Reader { get; } = PipeReader.Create(new ReadOnlySequence<byte>(body));

        public bool CanHaveBody => body.Length > 0;
    }
}
