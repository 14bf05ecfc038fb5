using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads Asp.Versioning's attributes into selectors that are equal when their versions are.</summary>
internal static class VersionLabels
{
    private const string Versioning = "Asp.Versioning";

    public static IEnumerable<string> Of(List<AttributeData> metadata)
    {
        if (metadata.Exists(static attribute => attribute.AttributeClass.Implements(Versioning, "IApiVersionNeutral")))
        {
            return [VersionSelectors.Neutral];
        }

        var mapped = Labels(metadata, "MapToApiVersionAttribute", VersionSelectors.Mapped);
        return mapped.Count > 0 ? mapped : Labels(metadata, "ApiVersionAttribute", VersionSelectors.Declared);
    }

    private static List<string> Labels(List<AttributeData> metadata, string className, string kind) =>
    [
        .. metadata.Where(attribute => attribute.AttributeClass.Inherits(Versioning, className))
            .Select(attribute => kind + Version(attribute).Replace(" ", "").ToLowerInvariant())
            .Distinct(),
    ];

    private static string Version(AttributeData attribute)
    {
        var type = attribute.AttributeClass!;
        var parts = attribute.Arguments().Select(static argument => argument.Scalar()).OfType<object>();
        var text = string.Join("-", parts.Select(Text));

        // A subclass names its version in code, so its own name stands for it. A minor version of 0 is the same as none.
        return type.IsIn(Versioning) ? Regex.Replace(text, @"\.0+(?=-|$)", "") : type.Name + text;
    }

    // A version number arrives as a double. An int is part of a date, and gets two digits.
    private static string Text(object part) => string.Format(CultureInfo.InvariantCulture, part is int ? "{0:00}" : "{0}", part);
}
