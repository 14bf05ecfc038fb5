using Microsoft.CodeAnalysis;
using UrlFramework.Shared;
using static UrlFramework.Generators.Routing.Selectors;

namespace UrlFramework.Generators.Reading;

/// <summary>Puts an action's metadata into the words that its table and the route list use.</summary>
internal static class MetadataLabels
{
    public static IEnumerable<string> Guards(List<AttributeData> metadata) =>
        metadata.Exists(static attribute => AttributeKinds.IsAnonymous(attribute.AttributeClass))
            ? []
            : metadata.Where(static attribute => AttributeKinds.IsAuthorization(attribute.AttributeClass)).Select(Guard).Distinct();

    /// <summary>What routing tells equal patterns apart by. Of hosts and of content types, the last attribute counts.</summary>
    public static IEnumerable<string> Selectors(List<AttributeData> metadata)
    {
        var host = metadata.FindLast(static attribute => attribute.Is("Microsoft.AspNetCore.Routing", "Host"));
        var consumes = metadata.FindLast(static attribute => attribute.AttributeClass.Inherits(Symbols.Mvc, "ConsumesAttribute"));

        // A subclass names its content types in code, so they may be any.
        var types = consumes is null || consumes.Is(Symbols.Mvc, "Consumes") ? consumes?.Texts() : ["*" + consumes.AttributeClass!.Name];
        return Prefixed(Host, host?.Texts()).Concat(Prefixed(ContentType, types)).Concat(VersionLabels.Of(metadata));
    }

    private static IEnumerable<string> Prefixed(string kind, IEnumerable<string>? values) =>
        values?.Select(value => kind + value.Replace(" ", "").ToLowerInvariant()) ?? [];

    private static string Guard(AttributeData attribute)
    {
        if (attribute.Is(AttributeKinds.Authorization, "Authorize"))
        {
            var policy = attribute.Named("Policy") as string ?? attribute.Text();
            return GuardLabels.Authorize(policy, attribute.Named("Roles") as string, attribute.Named("AuthenticationSchemes") as string);
        }

        return attribute.AttributeClass!.Name switch
        {
            var name when !AttributeKinds.IsGuard(attribute.AttributeClass) => $"authorize({name})",
            "LoginRequiredAttribute" => GuardLabels.Login,
            "SuperuserRequiredAttribute" => GuardLabels.Superuser,
            "PermissionRequiredAttribute" => GuardLabels.Permission(attribute.Text()),
            _ => GuardLabels.Group(attribute.Texts()),
        };
    }
}
