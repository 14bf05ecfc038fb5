using System.Text.Json.Serialization;

namespace Shop.Controllers.Api;

/// <summary>What the API reads and writes under Native AOT. UrlFramework finds this class by itself.</summary>
[JsonSerializable(typeof(List<Product>))]
[JsonSerializable(typeof(ProductForm))]
[JsonSerializable(typeof(Category?))]
[JsonSerializable(typeof(HttpValidationProblemDetails))]
internal sealed partial class ShopJson : JsonSerializerContext;
