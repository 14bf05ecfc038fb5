namespace UrlFramework;

/// <summary>Names an action's template.</summary>
/// <param name="name">A path below <c>Templates/</c> without the extension, or null to name only <see cref="Ajax"/>.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class TemplateNameAttribute(string? name = null) : Attribute
{
    /// <summary>The page's template.</summary>
    public string? Name { get; } = name;

    /// <summary>The template for AJAX requests. The default is the page's name with a leading underscore.</summary>
    public string? Ajax { get; set; }
}

/// <summary>Changes where a controller's templates are found.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class TemplateOptionsAttribute : Attribute
{
    /// <summary>Stands in for the controller's name.</summary>
    public string? Prefix { get; set; }

    /// <summary>Whether templates are named <c>shop_edit</c> and <c>_shop_edit</c> instead of <c>shop/edit</c>.</summary>
    public bool NoSubdirectories { get; set; }

    /// <summary>The templates' extension. Any but <c>cshtml</c> goes to the <see cref="ITemplateEngine"/> registered for it.</summary>
    public string? Extension { get; set; }
}

/// <summary>Gives AJAX requests the whole page, layout included.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class NoAjaxPrefixAttribute : Attribute;
