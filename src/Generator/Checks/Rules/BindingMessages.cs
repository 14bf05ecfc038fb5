using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Checks;

/// <summary>The words for what is wrong with parameters and models. In each message, <c>{0}</c> is the parameter.</summary>
internal static class BindingMessages
{
    public static readonly DiagnosticDescriptor DecidedInCode = new(
        "UF060",
        "An attribute decides on binding in code",
        "The parameter '{0}' cannot be bound: [{1}] on '{2}' decides in code what a request may give, which cannot run at compile time; "
        + "use the platform's own attribute, such as [FromHeader(Name = ...)], [Bind] or [BindNever]",
        Rules.Category, DiagnosticSeverity.Error, true, helpLinkUri: Rules.Help + "uf060");

    public static readonly DiagnosticDescriptor BindNamesNoMember = new(
        "UF061",
        "[Bind] names a member that does not exist",
        "The parameter '{0}' cannot be bound: [Bind] names '{1}', which is not a member of '{2}'; correct the name, or remove it",
        Rules.Category, DiagnosticSeverity.Error, true, helpLinkUri: Rules.Help + "uf061");

    public static readonly DiagnosticDescriptor TypeConverterIgnored = new(
        "UF062",
        "A type converter does not run",
        "[{1}] on '{2}' plays no part in binding; to read the type from one piece of text, implement IParsable<T> on it",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf062");

    public static readonly DiagnosticDescriptor ValidatorIgnored = new(
        "UF063",
        "A validation attribute does not run",
        "[{1}] on '{2}' works only in MVC's validation, and does nothing here; use a ValidationAttribute, or check it in the action",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf063");

    public static readonly DiagnosticDescriptor BindAsyncIgnored = new(
        "UF064",
        "BindAsync does not run",
        "The client supplies '{1}', because the BindAsync of '{2}' runs only for a parameter of that type; "
        + "take it as a parameter of its own, and mark a member [BindNever]",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf064");

    public static readonly DiagnosticDescriptor NoTextForLinks = new(
        "UF065",
        "A link cannot write a parameter's type",
        "A link cannot write '{0}', because '{1}' has a TryParse but no ToString of its own; override ToString to give what TryParse reads",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf065");

    public static readonly DiagnosticDescriptor NoEffect = new(
        "UF066",
        "An attribute has no effect on an input",
        "[{1}] has no effect on '{2}'; remove it, or move it to where it applies",
        Rules.Category, DiagnosticSeverity.Warning, true, helpLinkUri: Rules.Help + "uf066");

    private const string MarkService = "mark the parameter [FromServices]";
    private const string ChangeMember = "change its type, or mark it [BindNever]";

    public static DiagnosticDescriptor Describe(BindingCause cause) => cause switch
    {
        BindingCause.DecidedInCode => DecidedInCode,
        BindingCause.BindNamesNoMember => BindNamesNoMember,
        BindingCause.TypeConverterIgnored => TypeConverterIgnored,
        BindingCause.MvcValidatorIgnored => ValidatorIgnored,
        BindingCause.ValidatorOnGivenValue =>
            ValidatorIgnored.Saying("[{1}] does not run, because the client does not send '{0}'; remove it, or check it in the action"),
        BindingCause.BindAsyncIgnored => BindAsyncIgnored,
        BindingCause.NoTextForLinks => NoTextForLinks,
        BindingCause.NoEffect => NoEffect,
        _ => Rules.CannotBind.Saying($"The parameter '{{0}}' cannot be bound: {WhyNotBound(cause)}."),
    };

    public static DiagnosticDescriptor Describe(CreationCause cause) => Rules.CannotServe.Saying(cause switch
    {
        CreationCause.NoConstructor => "'{0}' cannot be created for a request: it has no public or internal constructor.",
        CreationCause.SeveralConstructors =>
            "'{0}' cannot be created for a request: it has several constructors of the same length. "
            + "Mark one [ActivatorUtilitiesConstructor].",
        CreationCause.NotAService =>
            "'{0}' cannot be created for a request: its constructor's parameter '{1}' cannot be a service. "
            + "Take a class or an interface, such as IOptions<T>, or give it a default.",
        CreationCause.RequiredMember =>
            "'{0}' cannot be created for a request: nothing sets its required member '{1}'. Take it as a parameter of the constructor.",
        CreationCause.PassedByReference =>
            "'{0}' cannot be an action, because '{1}' is passed by reference. Pass it by value, or mark the method [NonAction].",
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    });

    private static string WhyNotBound(BindingCause cause) => cause switch
    {
        BindingCause.SeveralSources => "it has more than one From attribute; keep one",
        BindingCause.RefStructService => "a ref struct cannot be a service; use a class or an interface",
        BindingCause.FormOfSimpleType => "Form<T> takes a class or a record; declare one with this as a member",
        BindingCause.NeverBound =>
            "an attribute such as [BindNever] keeps it from the request, and nothing else gives it a value; "
            + "remove the parameter, or mark a service [FromServices]",
        BindingCause.AsParameters => "[AsParameters] is not supported; use [FromQuery] or [FromForm], or list the parameters",
        BindingCause.FormCollection => "read Request.Form instead, or take a class whose members are the fields",
        BindingCause.ModelInPath => "a path segment holds one piece of text; use a simple type, or implement IParsable<T> on '{1}'",
        BindingCause.ModelInHeader => "a header holds one piece of text; use a simple type, or implement IParsable<T> on '{1}'",
        BindingCause.FileOutsideForm => "a file comes from a form; remove the attribute",
        BindingCause.SecondBody => "a request has one body, and '{1}' takes it as JSON; make the two members of one type",
        BindingCause.ValidatedPathList => "validation attributes do not run on path segments that form a list; check it in the action",
        BindingCause.OnlyJson => "'{1}' can be read only from JSON; mark it [FromBody], or use a type of your own",

        BindingCause.UnnameableType => "generated code cannot use the type '{1}'; use a public or internal class or struct",
        BindingCause.Delegate => "'{1}' is a delegate, which a request cannot carry; mark it [FromServices] or remove it",
        BindingCause.Stream => "a stream is not bound; read Request.Body, or take an IFormFile",
        BindingCause.NotConcrete =>
            "'{1}' cannot be made from a request; use a concrete type of your own, or mark a service [FromServices]",
        BindingCause.NoConstructor => "'{1}' has no constructor to use; give it one public constructor, or mark one [JsonConstructor]",
        BindingCause.NothingToBind => "'{1}' has no constructor parameter or settable property; if it is a service, " + MarkService,
        BindingCause.UnknownList => "'{1}' cannot be made; use an array or a List<{2}>",
        BindingCause.UnknownMap => "'{1}' cannot be made; use a Dictionary whose keys are strings, numbers or enums",
        BindingCause.Endless => "the type '{1}' expands without end; bind a smaller type",

        BindingCause.MemberUnnameable => "in '{1}', generated code cannot use the type '{2}'; " + ChangeMember,
        BindingCause.MemberNotMade => "in '{1}', '{2}' cannot be made from a request; " + ChangeMember,
        BindingCause.MemberOfService =>
            "in '{1}', '{2}' cannot be made from a request; " + ChangeMember + "; if '{3}' is a service, " + MarkService,
        BindingCause.MemberHasNoConstructor =>
            "in '{1}', '{2}' has no constructor to use; mark one [JsonConstructor], or mark the member [BindNever]",
        BindingCause.MemberIsUnknownCollection =>
            "in '{1}', '{2}' cannot be made; use an array, a List or a Dictionary with simple keys, or mark it [BindNever]",
        BindingCause.MemberHasNoSetter =>
            "'{1}' has no setter, so its fields would be ignored; add 'set' or 'init', or mark it [BindNever]",
        BindingCause.MemberHasSource =>
            "in '{2}', [{1}] works on an action's parameter, not on a member; move it there, and mark the member [BindNever]",
        BindingCause.MembersClash =>
            "'{1}' and '{2}' of '{3}' are one field, because letter case and underscores are ignored; rename one, or mark it [BindNever]",
        BindingCause.RequiredAndConstructed => "'{1}' of '{2}' is both required and a constructor's parameter; remove 'required'",
        BindingCause.RequiredAndHidden => "the required member '{1}' of '{2}' is not public; make it public",
        BindingCause.NeedsItself =>
            "every '{1}' needs another through '{2}', so no request could give one; make that member nullable, or mark it [BindNever]",

        BindingCause.ModelBinder =>
            "[{1}] on '{2}' names one of MVC's model binders, which do not run here; "
            + "implement IParsable<T> or BindAsync on the type instead",
        BindingCause.UnreadableAttribute =>
            "[{1}] on '{2}' or one of its arguments is not accessible, or comes from another source generator; "
            + "declare it in this project as internal or public",
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };
}
