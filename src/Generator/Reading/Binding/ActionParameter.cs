using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Where a parameter's value comes from. Those that are bound are named as in the runtime's <c>InputSource</c>.</summary>
internal enum ParameterSource
{
    /// <summary>A path segment; or the query, if the action's routes are explicit and none names it.</summary>
    Undecided,
    Path,
    Query,
    Header,
    Form,
    Json,
    Auto,

    /// <summary>A service or a part of the request's context.</summary>
    Given,
    Faulty,
}

/// <summary>A parameter of an action while it is being read.</summary>
internal sealed class ActionParameter(IParameterSymbol symbol, List<AttributeData> attributes)
{
    public IParameterSymbol Symbol { get; } = symbol;

    public List<AttributeData> Attributes { get; } = attributes;

    /// <summary>The type that is bound: its own, or the <c>T</c> of a <c>Form&lt;T&gt;</c>.</summary>
    public ITypeSymbol Type { get; set; } = symbol.Type;

    public bool IsForm { get; set; }

    public ParameterSource Source { get; set; }

    /// <summary>The name that an attribute gives it.</summary>
    public string? Alias { get; set; }

    public string Key => Alias ?? Symbol.Name;

    /// <summary>Its type, or that of its items, if that is simple.</summary>
    public SimpleType? Simple { get; set; }

    public bool IsList { get; set; }

    /// <summary>For one that is <see cref="ParameterSource.Given"/>, the expression.</summary>
    public string? Expression { get; set; }

    public bool CanBeInPath => Source is ParameterSource.Undecided or ParameterSource.Path;

    /// <summary>Whether a path may end without it.</summary>
    public bool IsOptional => Symbol.IsOptional || Symbol.Type.IsNullable() || IsList;

    public bool Is(string key) => Key.Equals(key, StringComparison.OrdinalIgnoreCase);
}
