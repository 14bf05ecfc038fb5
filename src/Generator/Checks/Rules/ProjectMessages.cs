using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Checks.Rules;

namespace UrlFramework.Generators.Checks;

/// <summary>The messages about a project as a whole, and about its other generators.</summary>
internal static class ProjectMessages
{
    private const string IfIntended = " If that is intended, run '" + RouteFile.UpdateCommand + "'.";
    private const string OutOfSight = "another source generator, whose output UrlFramework cannot see";

    public static DiagnosticDescriptor Describe(ProjectCause cause) => cause switch
    {
        ProjectCause.LanguageVersion => OldLanguage,
        ProjectCause.RoutesClassIsNoName => CannotServe.Saying("RoutesClass must be a C# name, such as \"Urls\", and '{0}' is not."),
        ProjectCause.NothingExcluded => CannotServe.Saying(
            "'{0}' is not of a referenced library with controllers, so nothing is excluded. " +
            "Name a library's Routes class, or map only what you want with MapUrlFramework<T>()."),
        ProjectCause.RouteFileHeader => RoutesChanged.Saying(
            "routes.txt does not start with '{0}'. Run '" + RouteFile.UpdateCommand + "' to write it."),
        ProjectCause.RouteFileIsLater => RoutesChanged.Saying(
            "routes.txt is in format {0}, which a later UrlFramework wrote. Update the UrlFramework.Generators package."),
        ProjectCause.RouteAdded => RoutesChanged.Saying("A route is published that routes.txt lacks: + {0}." + IfIntended),
        ProjectCause.RouteChanged => RoutesChanged.Saying("A route differs from routes.txt: - {0} / + {1}." + IfIntended),
        ProjectCause.RouteRemoved => RoutesChanged.Saying("A route in routes.txt is no longer published: - {0}." + IfIntended),
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };

    public static DiagnosticDescriptor Describe(UnseenCause cause) => cause switch
    {
        UnseenCause.Type => CannotServe.Saying(
            "'{0}' needs '{1}', which is declared or completed by " + OutOfSight + ". " +
            "Declare what it adds (such as ': IParsable<T>') in your own part of the type, or move the type to another project."),
        UnseenCause.UnresolvedType => CannotServe.Saying(
            "'{0}' needs '{1}', which is not found. If it comes from " + OutOfSight + ", move it to another project."),
        UnseenCause.Action => LostDeclaration.Saying(
            "'{0}' gets its member '{1}' from " + OutOfSight + ", so that is left out. Declare it in your own part of the class."),
        UnseenCause.Override => CannotServe.Saying(
            "'{0}' gets its member '{1}' from " + OutOfSight + ". Declare it in your own part of the class."),
        UnseenCause.Attribute => LostAttribute.Saying(
            "'{0}' gets [{1}] from " + OutOfSight + ", and would be served without it. Write it in your own part of the class."),
        UnseenCause.UnresolvedAttribute => LostAttribute.Saying(
            "[{0}] or one of its arguments is not found, and the action would be served without it. " +
            "If it comes from " + OutOfSight + ", declare it yourself or move it to another project."),
        UnseenCause.UnresolvedInputAttribute => LostDeclaration.Saying(
            "[{0}] or one of its arguments is not found, so it has no effect. " +
            "If it comes from " + OutOfSight + ", declare it yourself or move it to another project."),
        UnseenCause.UnresolvedDefault => LostDeclaration.Saying(
            "The default of '{0}' is not found, so a request that leaves the value out does not get it. " +
            "If it comes from " + OutOfSight + ", declare it yourself or move it to another project."),
        UnseenCause.Member => LostDeclaration.Saying(
            "'{0}' gets '{1}' from " + OutOfSight + ", so binding and validation leave that out. " +
            "Declare it in your own part of the type, or move the type to another project."),
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };
}
