using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>A parameter of an action while it is being read.</summary>
internal sealed class ActionParameter(IParameterSymbol symbol, List<AttributeData> attributes)
{
    public IParameterSymbol Symbol { get; } = symbol;

    public List<AttributeData> Attributes { get; } = attributes;

    public bool IsForm { get; } = symbol.Type is INamedTypeSymbol { Arity: 1 } && symbol.Type.Is(Symbols.Ours, "Form");

    /// <summary>The type that is bound: its own, or the <c>T</c> of a <c>Form&lt;T&gt;</c>.</summary>
    public ITypeSymbol Type => IsForm ? ((INamedTypeSymbol)Symbol.Type).TypeArguments[0] : Symbol.Type;

    public ParameterSource Source { get; set; }

    /// <summary>Whether an attribute names its source.</summary>
    public bool IsSourceDeclared { get; set; }

    /// <summary>The name that an attribute gives it.</summary>
    public string? Alias { get; set; }

    public string Key => Alias ?? Symbol.Name;

    /// <summary>The shape of its type, or of its items, if that is simple.</summary>
    public SimpleShape? SimpleShape { get; set; }

    /// <summary>What routes know of that type.</summary>
    public SimpleType? Simple => SimpleShape?.Rule;

    public bool IsList { get; set; }

    /// <summary>For one that is <see cref="ParameterSource.Given"/>, what gives it.</summary>
    public Argument? Given { get; set; }

    public bool CanBeInPath => Source is ParameterSource.Undecided or ParameterSource.Path;

    /// <summary>Whether a path may end without it.</summary>
    public bool IsOptional => Symbol.IsOptional || Symbol.Type.IsNullable() || IsList;

    /// <summary>Whether it is the <c>id</c> of MVC's default route, which the query or the body may give in place of the path.</summary>
    public bool MayBeInQuery { get; set; }

    /// <summary>
    /// Whether a path may end without it even if it is required. A type that has only a <c>TryParse</c> was a model in the first release,
    /// so its URLs have it in the query.
    /// </summary>
    public bool MayLeavePath => IsOptional || MayBeInQuery || (SimpleShape?.Kind == SimpleKind.TryParse && !IsSourceDeclared);

    public bool Is(string key) => Key.Equals(key, StringComparison.OrdinalIgnoreCase);
}
