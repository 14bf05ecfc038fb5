using UrlFramework.Routing;

namespace UrlFramework.Urls;

/// <summary>Where a table's links start. The default value is the plain path.</summary>
/// <param name="Start">The origin, path base and mount prefix, with no slash at the end.</param>
/// <param name="Mount">The mount that the prefix is of.</param>
internal readonly record struct LinkPlace(string? Start, Mount? Mount);
