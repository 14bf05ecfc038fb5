namespace UrlFramework.Links;

/// <summary>How well a route carries a helper's arguments, best first.</summary>
internal enum LinkFit
{
    /// <summary>It fixes the arguments to those given, or has a place for exactly those.</summary>
    Exact,

    /// <summary>It also needs a default written out.</summary>
    Padded,
    None,
}
