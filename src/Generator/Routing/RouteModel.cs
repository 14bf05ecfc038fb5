using System.Text;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Routing;

/// <summary>One URL pattern of an action.</summary>
/// <param name="Segments">Its segments from the root.</param>
/// <param name="Methods">Its HTTP methods, or none for all.</param>
/// <param name="Order">Its order; a lower one wins.</param>
/// <param name="SlashUpTo">A link ends in a slash if it has at most this many segments.</param>
/// <param name="Fixed">The arguments that it passes itself.</param>
internal sealed record RouteModel(
    EquatableArray<Segment> Segments,
    EquatableArray<string> Methods,
    int Order,
    int SlashUpTo,
    EquatableArray<FixedArgument> Fixed)
{
    /// <summary>Whether HEAD is among its methods only because GET is.</summary>
    public bool HasImpliedHead { get; private init; }

    /// <summary>
    /// Whether it has HEAD without GET. A library's table does not say whether a HEAD is implied, so this stands in for that.
    /// </summary>
    public bool HasOwnHead => Methods.Contains("HEAD") && !Methods.Contains("GET");

    public IEnumerable<Part> Parameters => Segments.SelectMany(static segment => segment.Parts).Where(static part => part.IsParameter);

    /// <summary>The pattern as people read it. It is a valid ASP.NET Core template.</summary>
    public string Pattern => "/" + string.Join("/", Segments.Select(static segment => segment.ToText(forTable: false)))
        + (Segments.Count > 0 && Segments.Count <= SlashUpTo ? "/" : "");

    public string MethodsText => Methods.Count == 0 ? "ANY" : string.Join(",", Methods);

    public bool Carries(string key) => Parameters.Any(part => part.Is(key))
        || Fixed.Any(argument => argument.Key.Equals(key, StringComparison.OrdinalIgnoreCase));

    /// <summary>The route with HEAD after its GET, if it has that and lacks HEAD.</summary>
    public RouteModel WithImpliedHead()
    {
        if (!Methods.Contains("GET") || Methods.Contains("HEAD"))
        {
            return this;
        }

        List<string> methods = [.. Methods];
        methods.Insert(methods.IndexOf("GET") + 1, "HEAD");
        return this with { Methods = [.. methods], HasImpliedHead = true };
    }

    public RouteModel WithoutImpliedHead() =>
        this with { Methods = [.. Methods.Where(static method => method != "HEAD")], HasImpliedHead = false };
}

internal sealed record FixedArgument(string Key, string? Text);

internal sealed record Segment(EquatableArray<Part> Parts)
{
    public string? Literal => Parts is [{ IsParameter: false } part] ? part.Text : null;

    /// <summary>The parameter that is the whole segment, if one is.</summary>
    public Part? Parameter => Parts is [{ IsParameter: true } part] ? part : null;

    /// <summary>Its digit in ASP.NET Core's precedence.</summary>
    public int Precedence => Parameter switch
    {
        { IsCatchAll: true, IsConstrained: false } => 5,
        { IsCatchAll: true } => 4,
        { IsConstrained: false } => 3,
        null when Parts.Count == 1 => 1,
        _ => 2,
    };

    public static Segment Of(Part part) => new([part]);

    public string ToText(bool forTable) =>
        Parts.Count == 1 ? Parts[0].ToText(forTable) : string.Concat(Parts.Select(part => part.ToText(forTable)));
}

/// <summary>A literal, or a parameter named by <paramref name="Text"/>.</summary>
internal sealed record Part(string Text, bool IsParameter)
{
    public EquatableArray<string> Constraints { get; init; }

    public string? Default { get; init; }

    public bool IsOptional { get; init; }

    public bool IsCatchAll { get; init; }

    /// <summary>The type that its text must parse as; null for any text.</summary>
    public SimpleType? Type { get; init; }

    /// <summary>Whether each segment of this catch-all is one value of <see cref="Type"/>.</summary>
    public bool IsList { get; init; }

    public bool IsConstrained => Type is not null || Constraints.Count > 0;

    public bool Is(string key) => Text.Equals(key, StringComparison.OrdinalIgnoreCase);

    public string ToText(bool forTable)
    {
        if (!IsParameter)
        {
            return Escape(Text);
        }

        var text = new StringBuilder(IsCatchAll ? "**" : "").Append(Text);
        if (Type is not null && forTable)
        {
            text.Append(':').Append(TableFormat.TypeMark, IsList ? 2 : 1).Append(Type.Key);
        }
        else if (Type is { IsPlatformConstraint: true } && !IsList)
        {
            text.Append(':').Append(Type.Key);
        }

        foreach (var constraint in Constraints)
        {
            text.Append(':').Append(constraint);
        }

        text.Append(Default is null ? "" : "=" + Default).Append(IsOptional ? "?" : "");
        return "{" + Escape(text.ToString()) + "}";
    }

    private static string Escape(string text) => text.Replace("{", "{{").Replace("}", "}}");
}
