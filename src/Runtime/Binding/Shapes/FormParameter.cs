using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>One parameter that takes a form, as generated code lists it.</summary>
internal sealed class FormParameter(Shape shape, string prefix, bool needsPrefix, bool isNarrowed) : Shape
{
    public Shape Shape { get; } = shape;

    public string Prefix { get; } = prefix;

    public bool NeedsPrefix { get; } = needsPrefix;

    public bool IsNarrowed { get; } = isNarrowed;

    internal override Type Type => Shape.Type;
}
