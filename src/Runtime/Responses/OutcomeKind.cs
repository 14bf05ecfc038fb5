namespace UrlFramework.Responses;

internal enum OutcomeKind : byte
{
    /// <summary>The action returned nothing; its attributes decide between a page and 204.</summary>
    Void,

    /// <summary>The action returned a value; its attributes decide on the renderer.</summary>
    Value,
    /// <summary>The action has answered by itself.</summary>
    Answered,
    Empty,
    Redirect,
    Result,
    Page,
    ErrorPage,
    Json,
    Yaml,
    Text,
    Auto,
    Custom,
}
