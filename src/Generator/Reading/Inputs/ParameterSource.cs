namespace UrlFramework.Generators.Reading;

/// <summary>Where a parameter's value comes from, as far as that is settled.</summary>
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

    /// <summary>The server: a service, a part of the request's context, or what a <c>BindAsync</c> makes.</summary>
    Given,
    Faulty,
}
