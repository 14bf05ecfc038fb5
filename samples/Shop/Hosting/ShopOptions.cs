namespace Shop.Hosting;

/// <summary>The <c>Shop</c> section of the configuration.</summary>
public sealed class ShopOptions
{
    /// <summary>The SQLite file, relative to the content root.</summary>
    public string Database { get; set; } = "shop.db";

    /// <summary>The password of the account <c>admin</c>. Without one there is no such account.</summary>
    public string? AdminPassword { get; set; }

    /// <summary>How often one address may try to sign in or register.</summary>
    public int SignInsPerMinute { get; set; } = 10;
}
