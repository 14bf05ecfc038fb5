namespace Benchmarks.Processes;

/// <summary>One kind of action, as each contender writes it, with a request to it and the answer that it must give.</summary>
/// <param name="Method">Its HTTP method.</param>
/// <param name="Template">What follows its name in the URL.</param>
/// <param name="Parameters">Its parameters.</param>
/// <param name="Item">The arguments of the item that it returns.</param>
/// <param name="Sample">What follows its name in the request.</param>
/// <param name="Answer">The JSON that the request gets.</param>
/// <param name="IsAsync">Whether it returns a task.</param>
internal sealed record Signature(string Method, string Template, string Parameters, string Item, string Sample, string Answer, bool IsAsync = false)
{
    public const string Posted = """{"id":7,"name":"posted"}""";

    /// <summary>The ten actions of every controller.</summary>
    public static readonly Signature[] All =
    [
        new("Get", "/{id:int}", "int id", "id, \"tea\"", "/5", Json(5, "tea")),
        new("Get", "/{name}", "string name", "1, name", "/green", Json(1, "green")),
        new("Get", "/{id:int?}", "int? id = null", "id ?? 9, \"tea\"", "", Json(9, "tea")),
        new("Get", "/{first:long}/{second:int}", "long first, int second", "(int)first + second, \"sum\"", "/2/3", Json(5, "sum")),
        new("Get", "/{key:guid}", "Guid key", "key.Version, \"key\"", "/0f8fad5b-d9cb-469f-a165-70867728950e", Json(4, "key")),
        new("Get", "", "[FromQuery] string text, [FromQuery] int page = 1", "page, text", "?text=mint&page=2", Json(2, "mint")),
        new("Post", "", "[FromBody] Item item", "item.Id + 1, item.Name", "", Json(8, "posted")),
        new("Get", "/{id:int}", "int id", "await Task.FromResult(id), \"later\"", "/6", Json(6, "later"), IsAsync: true),
        new("Delete", "/{id:int}", "int id", "-id, \"gone\"", "/4", Json(-4, "gone")),
        new("Get", "", "", "0, \"all\"", "", Json(0, "all")),
    ];

    private static string Json(int id, string name) => $$"""{"id":{{id}},"name":"{{name}}"}""";
}
