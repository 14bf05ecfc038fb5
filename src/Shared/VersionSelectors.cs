namespace UrlFramework.Shared;

/// <summary>How the selectors field of <see cref="TableFormat"/> lists the versions that Asp.Versioning's attributes give an action.</summary>
internal static class VersionSelectors
{
    /// <summary>Starts each version of <c>[ApiVersion]</c>.</summary>
    public const string Declared = "version:";

    /// <summary>Starts each version of <c>[MapToApiVersion]</c>. These replace the declared ones.</summary>
    public const string Mapped = "mapped:";

    /// <summary>Stands for <c>[ApiVersionNeutral]</c>, which replaces both.</summary>
    public const string Neutral = Declared + "*";
}
