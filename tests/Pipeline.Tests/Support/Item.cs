namespace Pipeline.Tests;

public sealed record Item(string Name, decimal UnitPrice)
{
    public const string TeaJson = """{"name":"tea","unitPrice":3.5}""";

    public static Item Tea => new("tea", 3.5m);
}
