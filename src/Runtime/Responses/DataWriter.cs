using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Json;
using UrlFramework.Values;

namespace UrlFramework.Responses;

/// <summary>Writes one action's values as JSON, and in the formats that are made from JSON.</summary>
internal sealed class DataWriter(JsonSettings settings, JsonSerializerOptions options, bool flowStyle)
{
    private JsonContract? _last;

    public JsonSerializerOptions Options { get; } = options;

    public static async Task WriteAsync(HttpContext context, IRenderer renderer, object model, int status)
    {
        var body = BodyBuffer.Rent();
        await renderer.RenderAsync(model, body, context);
        await ResponseBody.SendAsync(context.Response, status, renderer.ContentType, body);
    }

    public Task WriteJsonAsync(HttpResponse response, in Outcome outcome, int status)
    {
        var contract = ContractOf(outcome);
        if (contract.IsStream)
        {
            return StreamAsync(response, outcome.Model, contract, status);
        }

        return TrySerialize(outcome.Model, contract) is { } body
            ? ResponseBody.SendAsync(response, status, ResponseBody.Json, body)
            : BufferAndSendAsync(response, outcome.Model, contract, status);
    }

    public async Task WriteYamlAsync(HttpResponse response, Outcome outcome, int status)
    {
        var text = await ConvertAsync(response, outcome, json => YamlWriter.Write(json, flowStyle));
        var body = BodyBuffer.Rent();
        Encoding.UTF8.GetBytes(text, body);
        await ResponseBody.SendAsync(response, status, ResponseBody.Yaml, body);
    }

    public async Task WriteIndentedAsync(HttpResponse response, Outcome outcome, int status) =>
        await ResponseBody.SendAsync(response, status, outcome.Detail as string, await ConvertAsync(response, outcome, Indented));

    private static string Indented(JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.String)
        {
            return json.GetString()!;
        }

        using var buffer = BodyBuffer.Rent();
        var readable = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var writer = new Utf8JsonWriter(buffer, readable))
        {
            json.WriteTo(writer);
        }

        return Encoding.UTF8.GetString(buffer.Written.Span);
    }

    private static async Task StreamAsync(HttpResponse response, object? value, JsonContract contract, int status)
    {
        response.StatusCode = status;
        response.ContentType = ChosenType.Of(response, response.Headers) ?? ResponseBody.Json;
        CacheRule.Settle(response.HttpContext, response.Headers);
        if (HttpMethods.IsHead(response.HttpContext.Request.Method))
        {
            return;
        }

        var aborted = response.HttpContext.RequestAborted;
        try
        {
            await JsonSerializer.SerializeAsync(response.Body, value, contract.Info, aborted);
        }
        catch (OperationCanceledException) when (aborted.IsCancellationRequested)
        {
            // The client hung up, so there is nobody to tell.
        }
    }

    private static async Task BufferAndSendAsync(HttpResponse response, object? value, JsonContract contract, int status) =>
        await ResponseBody.SendAsync(response, status, ResponseBody.Json, await SerializeAsync(response, value, contract));

    private static async ValueTask<BodyBuffer> SerializeAsync(HttpResponse response, object? value, JsonContract contract)
    {
        var body = BodyBuffer.Rent();
        await JsonSerializer.SerializeAsync(body, value, contract.Info, response.HttpContext.RequestAborted);
        return body;
    }

    private async ValueTask<string> ConvertAsync(HttpResponse response, Outcome outcome, Func<JsonElement, string> convert)
    {
        using var body = await SerializeAsync(response, outcome.Model, ContractOf(outcome));
        using var json = JsonDocument.Parse(body.Written, new() { MaxDepth = Options.MaxDepth });
        return convert(json.RootElement);
    }

    /// <summary>The JSON, or null if the value holds an <c>IAsyncEnumerable</c>.</summary>
    private BodyBuffer? TrySerialize(object? value, JsonContract contract)
    {
        if (contract.NeedsAsync)
        {
            return null;
        }

        var body = BodyBuffer.Rent();
        try
        {
            JsonSerializer.Serialize(body.JsonWriter(Options), value, contract.ForWriter(settings));
        }
        catch (NotSupportedException)
        {
            // A member that is declared as object turned out to hold one.
            contract.NeedsAsync = true;
            return null;
        }

        return body;
    }

    private JsonContract ContractOf(in Outcome outcome)
    {
        var contract = _last;
        if (contract is null || !contract.Fits(outcome.Model, outcome.DeclaredType))
        {
            contract = new JsonContract(Options, outcome.Model, outcome.DeclaredType);
            _last = contract;
        }

        return contract;
    }
}
