using System.Buffers;
using System.Collections;
using System.IO.Pipelines;
using System.Text;
using Microsoft.AspNetCore.Hosting.Server.Abstractions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace TestSupport;

/// <summary>
/// One connection to a <see cref="MemoryServer"/>. Like Kestrel's, it reuses its features, buffers and context for each request.
/// </summary>
public sealed class MemoryConnection(WebApplication app, Func<MemoryConnection, Task> serve) : IDisposable
{
    private readonly Exchange _exchange = new();
    private IFeatureCollection? _features;

    public IServiceProvider Services => app.Services;

    public int Status => _exchange.StatusCode;

    public string Body => Encoding.UTF8.GetString(_exchange.Output.Bytes.WrittenSpan);

    public void Get(string path, string query = "") => Send("GET", path, query, null, null);

    public void Post(string path, string contentType, byte[] body) => Send("POST", path, "", contentType, body);

    public void PostForm(string path, byte[] body) => Post(path, "application/x-www-form-urlencoded", body);

    public void Dispose() => ((IDisposable)app).Dispose();

    internal IFeatureCollection Features<TContext>()
        where TContext : notnull => _features ??= new Container<TContext>(_exchange);

    internal async Task FinishAsync()
    {
        foreach (var (callback, state) in _exchange.Callbacks)
        {
            await callback(state);
        }
    }

    private void Send(string method, string path, string query, string? contentType, byte[]? body)
    {
        _exchange.Reset(method, path, query, contentType, body);
        serve(this).GetAwaiter().GetResult();
    }

    private sealed class Container<TContext>(Exchange exchange) : IFeatureCollection, IHostContextContainer<TContext>
        where TContext : notnull
    {
        public TContext? HostContext { get; set; }

        public bool IsReadOnly => false;

        public int Revision => exchange.Revision;

        public object? this[Type key]
        {
            get => exchange.Find(key);
            set => exchange.Set(key, value);
        }

        public TFeature? Get<TFeature>() => (TFeature?)this[typeof(TFeature)];

        public void Set<TFeature>(TFeature? instance) => this[typeof(TFeature)] = instance;

        public IEnumerator<KeyValuePair<Type, object>> GetEnumerator() => throw new NotSupportedException();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }

    private sealed class Exchange : HttpRequestFeature, IHttpResponseFeature, IHttpResponseBodyFeature, IEndpointFeature, IRouteValuesFeature,
        IHttpRequestLifetimeFeature, IHttpRequestBodyDetectionFeature, IRequestBodyPipeFeature
    {
        private readonly List<(Type Key, object? Value)> _added = [];
        private byte[]? _body;
        private PipeReader? _reader;
        private RouteValueDictionary? _values;

        public int Revision { get; private set; }

        public List<(Func<object, Task> Callback, object State)> Callbacks { get; } = [];

        public Sink Output { get; } = new();

        public int StatusCode { get; set; }

        public string? ReasonPhrase { get; set; }

        public bool HasStarted => false;

        public Stream Stream => field ??= Output.AsStream(leaveOpen: true);

        public PipeWriter Writer => Output;

        public PipeReader Reader => _reader ??= PipeReader.Create(new ReadOnlySequence<byte>(_body ?? []));

        public Endpoint? Endpoint { get; set; }

        public RouteValueDictionary RouteValues
        {
            get => _values ??= [];
            set => _values = value;
        }

        public CancellationToken RequestAborted { get; set; }

        public bool CanHaveBody => _body is not null;

        IHeaderDictionary IHttpResponseFeature.Headers { get; set; } = new ResponseHeaders();

        Stream IHttpResponseFeature.Body
        {
            get => Stream;
            set => throw new NotSupportedException();
        }

        public void Reset(string method, string path, string query, string? contentType, byte[]? body)
        {
            (Method, Path, QueryString, RawTarget, Scheme, Protocol) = (method, path, query, path, "http", "HTTP/1.1");
            (StatusCode, Endpoint, _values, _body, _reader) = (200, null, null, body, null);
            Body = body is null ? Stream.Null : new MemoryStream(body);
            Revision++;
            _added.Clear();
            Callbacks.Clear();
            Output.Bytes.ResetWrittenCount();
            var response = ((IHttpResponseFeature)this).Headers;
            response.Clear();
            (response.ContentType, response.ContentLength) = (default, null);
            Headers.Clear();
            Headers.Host = "localhost";
            if (body is not null)
            {
                (Headers.ContentType, Headers.ContentLength) = (contentType, body.Length);
            }
        }

        public object? Find(Type key)
        {
            for (var i = _added.Count - 1; i >= 0; i--)
            {
                if (_added[i].Key == key)
                {
                    return _added[i].Value;
                }
            }

            return key == typeof(IHttpRequestFeature) || key == typeof(IHttpResponseFeature) || key == typeof(IHttpResponseBodyFeature)
                || key == typeof(IEndpointFeature) || key == typeof(IRouteValuesFeature) || key == typeof(IHttpRequestLifetimeFeature)
                || key == typeof(IHttpRequestBodyDetectionFeature) || key == typeof(IRequestBodyPipeFeature) ? this : null;
        }

        public void Set(Type key, object? value)
        {
            _added.Add((key, value));
            Revision++;
        }

        public void OnStarting(Func<object, Task> callback, object state) => Callbacks.Insert(0, (callback, state));

        public void OnCompleted(Func<object, Task> callback, object state) => Callbacks.Add((callback, state));

        public Task StartAsync(CancellationToken cancellationToken = default) => Task.CompletedTask;

        public Task CompleteAsync() => Task.CompletedTask;

        public Task SendFileAsync(string path, long offset, long? count, CancellationToken cancellationToken = default) =>
            throw new NotSupportedException();

        public void DisableBuffering()
        {
        }

        public void Abort() => throw new NotSupportedException();
    }

    /// <summary>Keeps the two headers of every response in fields, as Kestrel does.</summary>
    private sealed class ResponseHeaders : HeaderDictionary, IHeaderDictionary
    {
        long? IHeaderDictionary.ContentLength { get; set; }

        StringValues IHeaderDictionary.ContentType { get; set; }
    }

    private sealed class Sink : PipeWriter
    {
        public ArrayBufferWriter<byte> Bytes { get; } = new(64 * 1024);

        public override bool CanGetUnflushedBytes => true;

        public override long UnflushedBytes => 0;

        public override void Advance(int bytes) => Bytes.Advance(bytes);

        public override Memory<byte> GetMemory(int sizeHint = 0) => Bytes.GetMemory(sizeHint);

        public override Span<byte> GetSpan(int sizeHint = 0) => Bytes.GetSpan(sizeHint);

        public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default) => default;

        public override void CancelPendingFlush()
        {
        }

        public override void Complete(Exception? exception = null)
        {
        }
    }
}
