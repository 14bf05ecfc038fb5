using System.Security.Cryptography;
using System.Text;

namespace Recipes.Tests;

public sealed class Payments
{
    public byte[] Secret { get; } = RandomNumberGenerator.GetBytes(32);

    public List<byte[]> Received { get; } = [];
}

public class WebhookController(Payments payments) : ActionController
{
    [HttpPost, RequestSizeLimit(100_000)]
    public async Task<Reply> Paid([FromHeader(Name = "X-Signature")] string signature)
    {
        using var buffer = new MemoryStream();
        await Request.Body.CopyToAsync(buffer);
        var body = buffer.ToArray();

        var expected = Convert.ToHexStringLower(HMACSHA256.HashData(payments.Secret, body));
        if (!CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(expected), Encoding.UTF8.GetBytes(signature)))
        {
            return Status(403);
        }

        payments.Received.Add(body);
        return Status(204);
    }
}
