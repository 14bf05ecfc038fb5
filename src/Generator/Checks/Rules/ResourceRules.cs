using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Checks;

/// <summary>The warnings about a resource's keys.</summary>
internal static class ResourceRules
{
    public static readonly DiagnosticDescriptor ParentKeyMissed = new(
        "UF030", "A nested action does not get its parent's key",
        "'{0}' does not get the key of {2}, which is '{1}' in {3}. Name the parameter '{1}', or set ParentKey in [Resource]. " +
        "If it is another value, mark it [FromQuery] or take '{1}' too.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf030");

    public static readonly DiagnosticDescriptor KeyIsNeverTaken = new(
        "UF031", "A resource's actions do not suit its kind",
        "No action of '{0}' takes a key, yet its URLs have '{{{1}}}', which any segment fills. " +
        "Write [Resource(Singular = true)], or take '{1}'.",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf031");
}
