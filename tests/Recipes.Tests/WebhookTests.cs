using System.Security.Cryptography;

namespace Recipes.Tests;

public class WebhookTests
{
    private readonly Payments _payments = new();

    [Theory]
    [InlineData("application/json")]
    [InlineData("application/x-www-form-urlencoded")]
    public async Task The_action_gets_the_very_bytes_that_were_signed(string type)
    {
        byte[] body = [.. "{ \"id\":  1 }\r\n"u8, 0xFF];
        Assert.Equal(HttpStatusCode.NoContent, await SendAsync(body, Sign(body), type));
        Assert.Equal(body, Assert.Single(_payments.Received));
    }

    [Fact]
    public async Task A_wrong_signature_and_a_large_body_are_refused()
    {
        var large = new byte[100_001];
        Assert.Equal(HttpStatusCode.Forbidden, await SendAsync([1], Sign([2])));
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, await SendAsync(large, Sign(large)));
        Assert.Empty(_payments.Received);
    }

    private string Sign(byte[] body) => Convert.ToHexStringLower(HMACSHA256.HashData(_payments.Secret, body));

    private async Task<HttpStatusCode> SendAsync(byte[] body, string signature, string type = "application/json")
    {
        await using var site = await TestApp.StartAsync(app => app.MapUrlFramework(), builder => builder.Services.AddSingleton(_payments));
        using var content = new ByteArrayContent(body) { Headers = { ContentType = new(type) } };
        using var response = await site.SendAsync("POST", Urls.Webhook.Paid(), content, $"X-Signature: {signature}");
        return response.StatusCode;
    }
}
