using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Checks;

/// <summary>The diagnostics. Each has many causes, so its message is written where the cause is found.</summary>
internal static class Rules
{
    public const string Category = "UrlFramework";
    public const string Help = "docs/diagnostics.md#";

    public static readonly DiagnosticDescriptor DuplicateRoute = new(
        "UF001", "Two routes match the same request", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf001");

    public static readonly DiagnosticDescriptor PossibleDuplicateRoute = new(
        "UF002", "Two routes may match the same request", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "uf002");

    public static readonly DiagnosticDescriptor DuplicateName = new(
        "UF003", "Two actions have one route name or helper", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf003");

    public static readonly DiagnosticDescriptor MalformedTemplate = new(
        "UF004", "A route template is malformed", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf004");

    public static readonly DiagnosticDescriptor RouteMismatch = new(
        "UF005", "A route does not fit its action's parameters", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf005");

    public static readonly DiagnosticDescriptor CannotBind = new(
        "UF006", "A parameter cannot be bound", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf006");

    public static readonly DiagnosticDescriptor MissingTemplate = new(
        "UF007", "A template is missing or has another model", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf007");

    public static readonly DiagnosticDescriptor CannotServe = new(
        "UF008", "A controller or action cannot be served as written", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf008");

    public static readonly DiagnosticDescriptor NoJsonContext = new(
        "UF009", "A type is in no JsonSerializerContext", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "uf009");

    public static readonly DiagnosticDescriptor ExposedSecret = new(
        "UF010", "A client could ask for a secret as data", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "uf010");

    public static readonly DiagnosticDescriptor SlowMatcher = new(
        "UF011", "Many routes start with a parameter", "{0}", Category, DiagnosticSeverity.Warning, true, helpLinkUri: Help + "uf011");

    public static readonly DiagnosticDescriptor UnknownName = new(
        "UF012", "A route, action or template of this name does not exist", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf012");

    public static readonly DiagnosticDescriptor ForeignTemplate = new(
        "UF013", "A template is written for MVC", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf013");

    public static readonly DiagnosticDescriptor RoutesChanged = new(
        "UF014", "The routes differ from routes.txt", "{0}", Category, DiagnosticSeverity.Error, true, helpLinkUri: Help + "uf014");

    public static readonly DiagnosticDescriptor HardCodedUrl = new(
        "UF015", "A URL is hard-coded", "{0}", Category, DiagnosticSeverity.Info, true, helpLinkUri: Help + "uf015");

    public static ImmutableArray<DiagnosticDescriptor> All { get; } =
    [
        DuplicateRoute, PossibleDuplicateRoute, DuplicateName, MalformedTemplate, RouteMismatch, CannotBind, MissingTemplate, CannotServe,
        NoJsonContext, ExposedSecret, SlowMatcher, UnknownName, ForeignTemplate, RoutesChanged, HardCodedUrl,
        BindingMessages.DecidedInCode, BindingMessages.BindNamesNoMember, BindingMessages.TypeConverterIgnored,
        BindingMessages.ValidatorIgnored, BindingMessages.BindAsyncIgnored, BindingMessages.NoTextForLinks,
    ];
}
