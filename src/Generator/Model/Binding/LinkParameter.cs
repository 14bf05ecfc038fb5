namespace UrlFramework.Generators.Model;

/// <summary>A parameter of a helper.</summary>
internal sealed record LinkParameter
{
    /// <summary>Its C# name.</summary>
    public required string Name { get; init; }

    /// <summary>The name of its route value or query key.</summary>
    public required string Key { get; init; }

    /// <summary>Its flags in the table.</summary>
    public required string Flags { get; init; }

    /// <summary>The shape of its value or its items; null for a model.</summary>
    public required SimpleShape? Simple { get; init; }

    /// <summary>The type that the helper declares it with.</summary>
    public required TypeRef Type { get; init; }

    /// <summary>The default that the helper declares; null for none.</summary>
    public Constant? Default { get; init; }

    /// <summary>The action's default as text.</summary>
    public string DefaultText { get; init; } = "";

    public bool IsParams { get; init; }

    /// <summary>Whether it is a span, which cannot be boxed.</summary>
    public bool IsSpan { get; init; }

    /// <summary>Its type as overload resolution sees it.</summary>
    public string Signature => Type.FullName;
}
