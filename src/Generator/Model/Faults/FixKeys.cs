namespace UrlFramework.Generators.Model;

/// <summary>The properties through which a diagnostic tells a code fix what to do.</summary>
internal static class FixKeys
{
    /// <summary>Present if marking the enclosing method <c>[NonAction]</c> would end the diagnostic.</summary>
    public const string NonAction = "NonAction";

    /// <summary>The path, within the project, of the template to create.</summary>
    public const string TemplatePath = "TemplatePath";

    /// <summary>That template's model as C#; null for none.</summary>
    public const string TemplateModel = "TemplateModel";

    /// <summary>The type, as C#, that no serializer context has.</summary>
    public const string JsonType = "JsonType";

    /// <summary>The documentation ids of the contexts that it could be added to, separated by spaces.</summary>
    public const string JsonContexts = "JsonContexts";

    /// <summary>A route's parameter that the action lacks.</summary>
    public const string RouteParameter = "RouteParameter";

    /// <summary>The action's parameters that the route could have meant, separated by commas.</summary>
    public const string Candidates = "Candidates";

    /// <summary>The call of a helper that gives a hard-coded URL.</summary>
    public const string HelperCall = "HelperCall";
}
