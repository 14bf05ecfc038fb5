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

    /// <summary>The parameter that takes the key of <see cref="Parent"/>, if it is not named after that resource.</summary>
    public string? ParentKey { get; set; }

    /// <summary>Whether there is only one, as at <c>/profile/</c>. It then has no key and no <c>Index</c>.</summary>
    public bool Singular { get; set; }
}
