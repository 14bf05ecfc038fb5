namespace UrlFramework;

/// <summary>Renders what an action returns as <c>application/json</c>.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class JsonActionAttribute : Attribute
{
    /// <summary>The <c>JsonSerializerContext</c> to use. Its <c>JsonSourceGenerationOptions</c>, if any, replace the app's.</summary>
    public Type? Context { get; set; }
}

/// <summary>Renders what an action returns as <c>application/yaml</c>, with the names and values of its JSON.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class YamlActionAttribute : Attribute
{
    /// <inheritdoc cref="JsonActionAttribute.Context"/>
    public Type? Context { get; set; }

    /// <summary>Whether YAML is written as <c>{a: 1}</c> instead of in indented blocks.</summary>
    public bool FlowStyle { get; set; }
}

/// <summary>Renders what an action returns as <c>text/plain</c>: text as it is, an object as indented JSON.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class TextActionAttribute : Attribute
{
    /// <inheritdoc cref="JsonActionAttribute.Context"/>
    public Type? Context { get; set; }
}

/// <summary>
/// Lets the client choose HTML, JSON, YAML or text by <c>Accept</c>. Every serialized member of the model is then
/// public, whether or not the template shows it.
/// </summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class AutoActionAttribute : Attribute
{
    /// <inheritdoc cref="JsonActionAttribute.Context"/>
    public Type? Context { get; set; }

    /// <inheritdoc cref="YamlActionAttribute.FlowStyle"/>
    public bool FlowStyle { get; set; }
}

/// <summary>Renders what an action returns with one of <see cref="UrlFrameworkOptions.Renderers"/>.</summary>
/// <param name="mediaType">The renderer's media type, such as <c>text/csv</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class RenderAsAttribute(string mediaType) : Attribute
{
    /// <summary>The renderer's media type.</summary>
    public string MediaType { get; } = mediaType;
}
