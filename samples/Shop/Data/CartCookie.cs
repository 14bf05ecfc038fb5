using System.Globalization;

namespace Shop.Data;

/// <summary>Keeps the visitor's cart in a cookie such as <c>1x2.4x1</c>. Prices come from the database, so it needs no protection.</summary>
public sealed class CartCookie(IHttpContextAccessor accessor, Products products)
{
    public const int MaxLines = 50;

    private const string Name = "shop.cart";

    private readonly HttpContext _context = accessor.HttpContext ?? throw new InvalidOperationException("A cart belongs to a request.");
    private Cart? _cart;

    public Cart Cart => _cart ??= Read();

    public void Save(Cart cart)
    {
        _cart = cart;
        var text = string.Join('.', cart.Lines.Select(line => FormattableString.Invariant($"{line.Product.Id}x{line.Quantity}")));
        _context.Response.Cookies.Append(Name, text, new CookieOptions
        {
            Path = _context.Request.PathBase.HasValue ? _context.Request.PathBase.ToUriComponent() : "/",
            HttpOnly = true,
            IsEssential = true,
            SameSite = SameSiteMode.Lax,
            Secure = _context.Request.IsHttps,
            MaxAge = TimeSpan.FromDays(30),
        });
    }

    private Cart Read()
    {
        var cart = new Cart([]);
        foreach (var line in (_context.Request.Cookies[Name] ?? "").Split('.').Take(MaxLines))
        {
            if (line.Split('x') is [var left, var right]
                && int.TryParse(left, CultureInfo.InvariantCulture, out var id)
                && int.TryParse(right, CultureInfo.InvariantCulture, out var quantity)
                && products.Find(id) is { } product)
            {
                cart = cart.With(product, quantity);
            }
        }

        return cart;
    }
}
