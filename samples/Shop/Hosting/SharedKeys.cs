using Microsoft.AspNetCore.DataProtection;
using StackExchange.Redis;

namespace Shop.Hosting;

/// <summary>Lets every instance read the sign-in and flash cookies that any of them wrote.</summary>
public static class SharedKeys
{
    /// <summary>Keeps the Data Protection keys in Redis if <c>ConnectionStrings:Redis</c> is set, else on this machine.</summary>
    public static void AddSharedKeys(this WebApplicationBuilder builder)
    {
        // The default name is the content root's path, which differs between deployments.
        var protection = builder.Services.AddDataProtection().SetApplicationName("shop");
        if (builder.Configuration.GetConnectionString("Redis") is { Length: > 0 } redis)
        {
            protection.PersistKeysToStackExchangeRedis(ConnectionMultiplexer.Connect(redis), "shop:keys");
        }
    }
}
