using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Checks;

/// <summary>The diagnostics. One that has several causes gets a message for each through <see cref="Messages.Saying"/>.</summary>
internal static class Rules
{
    public const string Category = "UrlFramework";
    public const string Help = "docs/diagnostics.md#";

    private const string ByCause = "See the message of each cause";
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;
    private const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;
    private const DiagnosticSeverity Info = DiagnosticSeverity.Info;

    public static readonly DiagnosticDescriptor DuplicateRoute = new(
        "UF001", "Two routes match the same request", ByCause, Category, Error, true, helpLinkUri: Help + "uf001");

    public static readonly DiagnosticDescriptor PossibleDuplicateRoute = new(
        "UF002", "Two routes may match the same request", ByCause, Category, Warning, true, helpLinkUri: Help + "uf002");

    public static readonly DiagnosticDescriptor DuplicateName = new(
        "UF003", "Two actions have one route name or helper", ByCause, Category, Error, true, helpLinkUri: Help + "uf003");

    public static readonly DiagnosticDescriptor MalformedTemplate = new(
        "UF004", "A route template is malformed", ByCause, Category, Error, true, helpLinkUri: Help + "uf004");

    public static readonly DiagnosticDescriptor RouteMismatch = new(
        "UF005", "A route does not fit its action's parameters", ByCause, Category, Error, true, helpLinkUri: Help + "uf005");

    public static readonly DiagnosticDescriptor CannotBind = new(
        "UF006", "A parameter cannot be bound", ByCause, Category, Error, true, helpLinkUri: Help + "uf006");

    public static readonly DiagnosticDescriptor MissingTemplate = new(
        "UF007", "A template is missing or has another model", ByCause, Category, Error, true, helpLinkUri: Help + "uf007");

    public static readonly DiagnosticDescriptor CannotServe = new(
        "UF008", "A controller or action cannot be served as written", ByCause, Category, Error, true, helpLinkUri: Help + "uf008");

    public static readonly DiagnosticDescriptor NoJsonContext = new(
        "UF009", "A type is in no JsonSerializerContext", ByCause, Category, Warning, true, helpLinkUri: Help + "uf009");

    public static readonly DiagnosticDescriptor ExposedSecret = new(
        "UF010", "A client could ask for a secret as data", ByCause, Category, Warning, true, helpLinkUri: Help + "uf010");

    public static readonly DiagnosticDescriptor SlowMatcher = new(
        "UF011", "Routes with parameters make the matcher large", ByCause, Category, Warning, true, helpLinkUri: Help + "uf011");

    public static readonly DiagnosticDescriptor UnknownName = new(
        "UF012", "A route, action or template of this name does not exist", ByCause, Category, Error, true, helpLinkUri: Help + "uf012");

    public static readonly DiagnosticDescriptor ForeignTemplate = new(
        "UF013", "A template is written for MVC", ByCause, Category, Error, true, helpLinkUri: Help + "uf013");

    public static readonly DiagnosticDescriptor RoutesChanged = new(
        "UF014", "The routes differ from routes.txt", ByCause, Category, Error, true, helpLinkUri: Help + "uf014");

    public static readonly DiagnosticDescriptor HardCodedUrl = new(
        "UF015", "A URL is hard-coded", ByCause, Category, Info, true, helpLinkUri: Help + "uf015");

    public static readonly DiagnosticDescriptor LostAttribute = new(
        "UF016", "An action would be served without an attribute", ByCause, Category, Error, true, helpLinkUri: Help + "uf016");

    public static readonly DiagnosticDescriptor LostDeclaration = new(
        "UF017", "Output of another generator is left out", ByCause, Category, Warning, true, helpLinkUri: Help + "uf017");

    public static readonly DiagnosticDescriptor IgnoredAttribute = new(
        "UF018", "An attribute has no effect", ByCause, Category, Warning, true, helpLinkUri: Help + "uf018");

    public static readonly DiagnosticDescriptor IgnoredRestriction = new(
        "UF019", "An attribute would keep no request out", ByCause, Category, Error, true, helpLinkUri: Help + "uf019");

    public static readonly DiagnosticDescriptor LiftedGuard = new(
        "UF020", "Anonymous access cancels a nearer guard",
        "[{0}] keeps nobody out, because [AllowAnonymous] on '{1}' cancels it. Move that to the actions that are open to all.",
        Category, Warning, true, helpLinkUri: Help + "uf020");

    public static readonly DiagnosticDescriptor RoutesClassClash = new(
        "UF021", "The helper class and another hide each other", ByCause, Category, Warning, true, helpLinkUri: Help + "uf021");

    // This rule cannot be suppressed, because the project would then have no generated code and no message that says why.
    public static readonly DiagnosticDescriptor OldLanguage = new(
        "UF022", "The version of C# is too old",
        "The project is compiled as C# {0}, and UrlFramework needs {1} or later. Remove <LangVersion> from the project file.",
        Category, Error, true, helpLinkUri: Help + "uf022", customTags: WellKnownDiagnosticTags.NotConfigurable);

    public static readonly DiagnosticDescriptor ParentIsNoResource = new(
        "UF023", "A resource's parent is no resource",
        "'{0}' cannot be a Parent. Name a controller that is marked [Resource], and is neither abstract nor generic.",
        Category, Error, true, helpLinkUri: Help + "uf023");

    public static readonly DiagnosticDescriptor ParentCycle = new(
        "UF024", "A resource is nested in itself",
        "These resources are nested in a circle: {0}. Remove one Parent.",
        Category, Error, true, helpLinkUri: Help + "uf024");

    public static readonly DiagnosticDescriptor NoMethodLeft = new(
        "UF025", "A resource's action has no HTTP method",
        "[AllowMethods] leaves '{0}' none of the methods that a resource gives it. Allow one, or give it a verb attribute.",
        Category, Error, true, helpLinkUri: Help + "uf025");
}
