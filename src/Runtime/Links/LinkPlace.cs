namespace UrlFramework.Links;

/// <summary>Where a table's links start. The default value is the plain path.</summary>
/// <param name="Start">The origin and path base, with no slash at the end.</param>
/// <param name="Prefix">The mount's prefix, encoded, with no slash at the end.</param>
/// <param name="Mount">The mount that the prefix is of.</param>
internal readonly record struct LinkPlace(string? Start, string? Prefix, LinkMount? Mount);
