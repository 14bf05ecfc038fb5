namespace UrlFramework;

/// <summary>
/// Gives a controller the REST URLs in place of the convention ones: <c>Index</c> and <c>Create</c> at <c>/articles/</c>,
/// and <c>Show</c>, <c>Update</c> and <c>Destroy</c> at <c>/articles/{id}/</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class ResourceAttribute : Attribute
{
    /// <summary>The resource below whose members this one is, as in <c>/articles/{articleId}/comments/</c>.</summary>
    public Type? Parent { get; set; }
}
