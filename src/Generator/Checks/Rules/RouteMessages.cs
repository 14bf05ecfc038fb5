using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Checks.Rules;

namespace UrlFramework.Generators.Checks;

/// <summary>The messages about routes and names.</summary>
internal static class RouteMessages
{
    private const string Rename = "[assembly: UrlConventions(RoutesClass = \"Urls\")]";

    public static DiagnosticDescriptor Describe(RouteCause cause) => cause switch
    {
        RouteCause.Duplicate => DuplicateRoute.Saying(
            "{0} ({1}) and {2} ({3}) both match {4} {5}. Change one URL, or tell them apart by HTTP method or by a constraint."),
        RouteCause.PossibleDuplicate => PossibleDuplicateRoute.Saying(
            "{0} ({1}) and {2} ({3}) may match the same {4} request, which would then fail. " +
            "Give one a literal segment of its own, or suppress this if no text suits both."),
        RouteCause.SlowMatcher => SlowMatcher.Saying(
            "ASP.NET Core's matcher copies a route below each literal that its parameter could match, here {0} times or more, " +
            "which costs time and memory at startup. Constrain the last parameter, or put a literal before it, in: {1}."),

        RouteCause.MalformedTemplate => MalformedTemplate.Saying("The route template '{0}' is malformed: {1}."),
        RouteCause.MalformedRoute => MalformedTemplate.Saying("The route '{0}' is malformed: {1}."),
        RouteCause.MalformedName => MalformedTemplate.Saying("The name '{0}' cannot be part of a URL: {1}."),

        RouteCause.UnknownParameter => RouteMismatch.Saying(
            "The route '{0}' names '{1}', which is not a parameter of '{2}'. Add it to the action, or remove it from the route."),
        RouteCause.MisspeltParameter => RouteMismatch.Saying(
            "The route '{0}' names '{1}', which is not a parameter of '{2}'. Did you mean '{3}'?"),
        RouteCause.CollectionInPath => RouteMismatch.Saying(
            "The route '{0}' names the collection '{1}', which is read from the query. Declare it 'params' to read it from the path."),
        RouteCause.NotInPath => RouteMismatch.Saying(
            "The route '{0}' names '{1}', which is not read from the path. " +
            "Give it a simple type and no From attribute, or remove it from the route."),
        RouteCause.ListNeedsCatchAll => RouteMismatch.Saying("In the route '{0}', '{1}' is a list, so write it as '{{*{1}}}'."),
        RouteCause.OptionalButRequired => RouteMismatch.Saying(
            "In the route '{0}', '{1}' is optional, but the action requires it. Give the parameter a default or a nullable type."),
        RouteCause.ListWithDefault => RouteMismatch.Saying("In the route '{0}', '{1}' is a list, which cannot have a default."),
        RouteCause.InvalidDefault => RouteMismatch.Saying(
            "In the route '{0}', '{1}' has the default '{3}', which is not a valid {2} there."),
        RouteCause.NeverMatches => RouteMismatch.Saying(
            "In the route '{0}', '{1}' has constraints that no {2} can meet, so the route never matches."),
        RouteCause.ParameterLeftOut => RouteMismatch.Saying(
            "The route '{0}' leaves out '{1}', which '{2}' requires. Add it to the route, fix it with [RouteWith], or give it a default."),
        RouteCause.FixedWithoutValue => RouteMismatch.Saying(
            "[RouteWith] takes a template, and then a parameter's name and its value for each fixed argument."),
        RouteCause.FixedUnknown => RouteMismatch.Saying(
            "[RouteWith] fixes '{0}', which is not a simple parameter of '{1}' without a From attribute."),
        RouteCause.FixedTwice => RouteMismatch.Saying(
            "[RouteWith] gives '{0}' twice. Keep it either in the template or among the fixed arguments."),
        RouteCause.FixedWrongValue => RouteMismatch.Saying(
            "[RouteWith] fixes '{0}' to {1}, which is not a value that the {2} parameter can be given."),

        RouteCause.ParentIsNoResource => ParentIsNoResource,
        RouteCause.ParentCycle => ParentCycle,
        RouteCause.NoMethodLeft => NoMethodLeft,
        RouteCause.ParentKeyMissed => ResourceRules.ParentKeyMissed,
        RouteCause.ParentKeyInModel => ResourceRules.ParentKeyMissed.Saying(
            "'{0}' does not get the key of {2} in {3}, because a model is not read from the path. Give the action a parameter '{1}'."),
        RouteCause.ParentHasNoKey => IgnoredAttribute.Saying(
            "ParentKey = \"{0}\" has no effect, because this resource has no Parent that has a key. Remove it."),
        RouteCause.KeyIsNeverTaken => ResourceRules.KeyIsNeverTaken,
        RouteCause.IndexOfSingular => ResourceRules.KeyIsNeverTaken.Saying(
            "A singular resource has no list, so this action is at {0}. Name it Show, or remove Singular."),
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };

    public static DiagnosticDescriptor Describe(NameCause cause) => cause switch
    {
        NameCause.RouteName => DuplicateName.Saying("{0} and {1} both get the route name '{2}'. Give one another with [RouteName]."),
        NameCause.Helper => DuplicateName.Saying(
            "This action and {0} both get the helper '{1}'. Rename a class or a method, or put one controller in an [Area]."),
        NameCause.HelperIsClass => DuplicateName.Saying(
            "The helper '{0}' is also the name of a controller in an area. Rename the action, the controller or the area."),
        NameCause.RoutesClassTaken => DuplicateName.Saying(
            "'{0}' has the name of the generated helper class. Rename it, or rename that class with " + Rename + "."),
        NameCause.RoutesClassOfLibrary => DuplicateName.Saying(
            "This project and a library that it references both have the helper class '{0}'. " +
            "Give one another RootNamespace, or rename its class with " + Rename + "."),
        NameCause.RoutesClassOfTwoLibraries => DuplicateName.Saying(
            "Two referenced libraries both have the helper class '{0}'. " +
            "Give one another RootNamespace, or rename its class with " + Rename + "."),
        NameCause.RoutesClassHidden => RoutesClassClash.Saying(
            "Here '{0}' is '{1}', which hides the generated links in '{2}'. Write that in full, or rename it with " + Rename + "."),
        NameCause.RoutesClassHides => RoutesClassClash.Saying(
            "Here '{0}' is the generated class '{2}', which hides '{1}'. Write that in full, or rename the generated class with " +
            Rename + "."),
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };
}
