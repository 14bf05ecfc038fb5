using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Infrastructure;
using UrlFramework.Table;
using UrlFramework.Values;

namespace UrlFramework.Links;

/// <summary>A literal or a parameter of a route, ready to be written.</summary>
internal sealed class LinkPart
{
    private readonly RoutePatternParameterPolicyReference[] _constraints = [];
    private readonly int _padding;

    public LinkPart(RoutePatternPart part, LinkParameter[] parameters)
    {
        if (part is not RoutePatternParameterPart placeholder)
        {
            Literal = Patterns.TextOf(part);
            EncodedLiteral = UrlText.EscapeLiteral(Literal);
            return;
        }

        Placeholder = placeholder;
        Index = Array.FindIndex(parameters, parameter => !parameter.IsQuery && parameter.Is(placeholder.Name));
        Parameter = parameters[Index];
        RouteDefault = Parameter.Canonical(placeholder.Default);

        // The parameter's codec wrote the text, so its type's constraint holds already.
        _constraints = [.. placeholder.ParameterPolicies.Where(static policy => policy.ParameterPolicy is not TypeConstraint)];
        var lengths = _constraints.Select(static policy => policy.ParameterPolicy).OfType<NamedConstraint>();
        _padding = Parameter.Codec.IsInteger ? lengths.Select(static length => length.PaddedLength).DefaultIfEmpty().Max() : 0;
    }

    public string? Literal { get; }

    public string? EncodedLiteral { get; }

    public RoutePatternParameterPart? Placeholder { get; }

    public LinkParameter Parameter { get; } = null!;

    public int Index { get; }

    public LinkValue RouteDefault { get; }

    /// <summary>Whether it has no constraint but its type's.</summary>
    public bool IsUnconstrained => _constraints.Length == 0;

    /// <summary>The value to write here: the argument, or the route's default in place of null.</summary>
    public LinkValue ValueIn(ReadOnlySpan<LinkValue> values) => values[Index].IsNull ? RouteDefault : values[Index];

    /// <summary>Whether the action gets this value when the URL ends before this part.</summary>
    public bool CanOmit(LinkValue value)
    {
        if (Placeholder is null)
        {
            return false;
        }

        if (!RouteDefault.IsNull)
        {
            return value.IsNull ? Parameter.Default.IsNull && Parameter.IsNullable : LinkParameter.Same(value, RouteDefault);
        }

        if (Placeholder.IsCatchAll)
        {
            // With no default, the absence of a catch-all reads as null, or as "" where null is not allowed.
            var absent = Parameter switch
            {
                { IsList: true } => value.IsNull,
                { IsOptional: true } => LinkParameter.Same(value, Parameter.Default),
                _ => value.Value is "",
            };
            return absent && (_constraints.Length == 0 || Broken(null) is null);
        }

        return Placeholder.IsOptional && LinkParameter.Same(value, Parameter.Default);
    }

    /// <summary>The value before percent-encoding.</summary>
    public string Text(LinkValue value)
    {
        var text = value.Text;
        if (text.Length >= _padding)
        {
            return text;
        }

        return text[0] == '-' ? "-" + text[1..].PadLeft(_padding - 1, '0') : text.PadLeft(_padding, '0');
    }

    /// <summary>The value as routing sees it, where a slash within a segment is still encoded.</summary>
    public string Routed(LinkValue value) => value.Value switch
    {
        List<string> items => string.Join('/', items.Select(UrlText.Routed)),
        _ when Placeholder!.IsCatchAll => Text(value),
        _ => UrlText.Routed(Text(value)),
    };

    /// <summary>Why the value cannot stand here, or null if it can.</summary>
    public string? Fault(LinkValue value, bool isWholeSegment)
    {
        var fault = value.Value switch
        {
            null => "is null, but what follows it in the path is given",
            string text when Placeholder!.IsCatchAll => FirstFault((text is [_, .., '/'] ? text[..^1] : text).Split('/')),
            "." or ".." when !isWholeSegment => null,
            string text => UrlText.SegmentFault(text),
            List<string> items => FirstFault(items),
            _ => null,
        };
        return fault is not null || IsUnconstrained ? fault : ConstraintFault(value);
    }

    private static string? FirstFault(IEnumerable<string> segments) =>
        segments.Select(static segment => UrlText.SegmentFault(segment)).FirstOrDefault(static cause => cause is not null);

    private string? ConstraintFault(LinkValue value)
    {
        // Routing tests a slash in its encoded form, and the value is tested again once that is restored.
        var routed = Routed(value);
        var restored = value.Value is List<string> segments ? string.Join('/', segments) : Text(value);
        var broken = Broken(routed) ?? (restored == routed ? null : Broken(restored));
        return broken is null ? null : $"breaks the constraint '{broken.Content ?? broken.ParameterPolicy!.ToString()}'";
    }

    private RoutePatternParameterPolicyReference? Broken(string? text)
    {
        var values = new RouteValueDictionary { [Placeholder!.Name] = text };
        return Array.Find(_constraints, policy => LinkConstraints.Holds(policy, Placeholder.Name, values) == false);
    }
}
