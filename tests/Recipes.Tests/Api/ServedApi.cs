using System.Security.Cryptography;
using System.Text;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Recipes.Tests.Api;

/// <summary>Starts the recipe's app, and issues the tokens that it takes.</summary>
internal static class ServedApi
{
    private static readonly string s_key = RandomNumberGenerator.GetHexString(64);

    public static Task<TestApp> StartAsync(string environment = "Production", Action<IServiceCollection>? first = null) => TestApp.StartAsync(
        TokenApi.Map,
        builder =>
        {
            builder.Configuration["TokenKey"] = s_key;
            first?.Invoke(builder.Services);
            TokenApi.AddServices(builder);
        },
        environment);

    public static string Token(string role) => new JsonWebTokenHandler().CreateToken(new SecurityTokenDescriptor
    {
        Issuer = "notes",
        Audience = "notes",
        Claims = new Dictionary<string, object> { ["sub"] = "ann", ["role"] = role },
        SigningCredentials = new(new SymmetricSecurityKey(Encoding.UTF8.GetBytes(s_key)), SecurityAlgorithms.HmacSha256),
    });
}
