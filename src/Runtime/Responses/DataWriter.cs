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
            : WriteGrowingAsync(response, outcome.Model, contract, status);
    }

    public async Task WriteYamlAsync(HttpResponse response, Outcome outcome, int status)
    {
        var text = await ConvertAsync(response, outcome, json => DataFormats.WriteYaml(json, flowStyle));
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
        ResponseBody.BeginJson(response, status);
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

    private static async Task WriteGrowingAsync(HttpResponse response, object? value, JsonContract contract, int status)
    {
        var body = new GrowingBody(response, status);
        var aborted = response.HttpContext.RequestAborted;
        try
        {
            await JsonSerializer.SerializeAsync(body, value, contract.Info, aborted);
            await body.FinishAsync(aborted);
        }
        catch (OperationCanceledException) when (aborted.IsCancellationRequested && body.IsStreaming)
        {
            // The client hung up or the request timed out. What was sent must not pass for the whole.
            response.HttpContext.Abort();
        }
    }

    private async ValueTask<string> ConvertAsync(HttpResponse response, Outcome outcome, Func<JsonElement, string> convert)
    {
        using var body = BodyBuffer.Rent();
        await JsonSerializer.SerializeAsync(body, outcome.Model, ContractOf(outcome).Info, response.HttpContext.RequestAborted);
        using var json = JsonDocument.Parse(body.Written, new() { MaxDepth = Options.MaxDepth });
        return convert(json.RootElement);
    }

    /// <summary>The JSON from the faster, synchronous serializer; null if the value may be too large to hold.</summary>
    private BodyBuffer? TrySerialize(object? value, JsonContract contract)
    {
        if (contract.MayBeLarge)
        {
            return null;
        }

        var body = BodyBuffer.Rent();
        try
        {
            JsonSerializer.Serialize(body.JsonWriter(Options, GrowingBody.HeldSize), value, contract.ForWriter(settings));
        }
        catch (BodyBuffer.FullException)
        {
            // The value holds no lazy sequence, so it can be written again from its start.
            contract.MayBeLarge = true;
            body.Dispose();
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
