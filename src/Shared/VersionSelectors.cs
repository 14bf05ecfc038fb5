namespace UrlFramework.Shared;

/// <summary>How an action's selectors in <see cref="TableFormat"/> list the versions from Asp.Versioning's attributes.</summary>
internal static class VersionSelectors
{
    /// <summary>Starts each version of <c>[ApiVersion]</c>.</summary>
    public const string Declared = "version:";

    /// <summary>Starts each version of <c>[MapToApiVersion]</c>. These replace the declared ones.</summary>
    public const string Mapped = "mapped:";

    /// <summary>Stands for <c>[ApiVersionNeutral]</c>, which replaces both.</summary>
    public const string Neutral = Declared + "*";
}
