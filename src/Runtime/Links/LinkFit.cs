namespace UrlFramework.Links;

/// <summary>How well a route carries a helper's arguments, best first.</summary>
internal enum LinkFit
{
    /// <summary>Its fixed arguments are the ones given.</summary>
    Fixed,

    /// <summary>It has a place for exactly the arguments given.</summary>
    Exact,

    /// <summary>It also needs a default written out.</summary>
    Padded,
    None,
}
