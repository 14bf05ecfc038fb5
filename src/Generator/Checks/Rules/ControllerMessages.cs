using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Checks.Rules;

namespace UrlFramework.Generators.Checks;

/// <summary>The messages about controllers, actions and their attributes.</summary>
internal static class ControllerMessages
{
    public static DiagnosticDescriptor Describe(ControllerCause cause) => cause switch
    {
        ControllerCause.Unreachable => CannotServe.Saying(
            "Generated code cannot reach the controller '{0}'. " +
            "Make it and the classes around it public or internal, or mark it [NonController]."),
        ControllerCause.ModuleNotStatic => CannotServe.Saying(
            "[ActionModule] needs a static class that is not generic. Make '{0}' one, or derive it from ActionController instead."),
        ControllerCause.Generic => NoAction("it is generic. Remove its type parameters"),
        ControllerCause.AsyncVoid => NoAction("nothing can wait for an 'async void' method. Return Task"),
        ControllerCause.ArgumentList => NoAction("it takes __arglist. List its parameters"),
        ControllerCause.ResultCannotOutlive => NoAction("its result cannot outlive the call. Return a string, an array or a model"),
        ControllerCause.MvcResult => NoAction("MVC's results do not run here. Return Reply, Reply<T> or IResult"),
        ControllerCause.Conditional => NoAction("the call of a [Conditional] method may be left out. Remove that attribute"),
        ControllerCause.Outranked => NoAction(
            "its call could reach an overload with a higher [OverloadResolutionPriority] instead. Remove that attribute"),
        ControllerCause.TwoRenderers => CannotServe.Saying(
            "An action has one renderer. Keep one of these attributes, or use [AutoAction] to let the client choose."),
        ControllerCause.UnusableContext => CannotServe.Saying(
            "'{0}' cannot be the Context. Name a public or internal JsonSerializerContext that has a [JsonSerializable] attribute."),
        ControllerCause.NotAnHttpMethod => CannotServe.Saying(
            "'{0}' is not an HTTP method. Give each method as an argument of its own, such as \"GET\", \"POST\"."),
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };

    public static DiagnosticDescriptor Describe(AttributeCause cause) => cause switch
    {
        AttributeCause.RoutesInCode => CannotServe.Saying(
            "[{0}] decides on routes in code, which cannot run at compile time. Use [Route], [Area] and the verb attributes themselves."),
        AttributeCause.CannotBeNamed => CannotServe.Saying(
            "[{0}] cannot become endpoint metadata, because generated code cannot name it or one of its arguments. " +
            "Make them internal or public."),
        AttributeCause.MvcFilter => Filter("Override BeforeFilter or AfterFilter, or use an endpoint filter."),
        AttributeCause.MvcAntiforgeryFilter => Filter("Use [RequireAntiforgeryToken]."),
        AttributeCause.MvcCacheFilter => Filter("Use [OutputCache], or set the headers in a filter."),
        AttributeCause.MvcApiFilter => Filter("Use [JsonAction]; input is validated without it."),
        AttributeCause.GuardOnOtherMethod => CannotServe.Saying(
            "A guard on '{1}' would guard nothing. Put [{0}] on an action, on the class, or on an override of BeforeFilter."),
        AttributeCause.GuardOutsideController => CannotServe.Saying(
            "A guard here would guard nothing: it works only in an ActionController or an [ActionModule]. Use [Authorize]."),

        AttributeCause.SteersInMvc => IgnoredRestriction.Saying(
            "[{0}] tells MVC which requests reach an action, and nothing would ask it here. " +
            "Use a route constraint, [Host], [Consumes] or a guard, or check in BeforeFilter."),
        AttributeCause.RestrictsOnOtherFilter => IgnoredRestriction.Saying(
            "[{0}] on '{1}' would keep nobody out. Put it on the class or on an action."),

        AttributeCause.OnlyForMvc => IgnoredAttribute.Saying("[{0}] has no effect here, because only MVC reads it. Remove it."),
        AttributeCause.AreaOnAction => IgnoredAttribute.Saying(
            "[{0}] has no effect on an action. Put it on the class, or give the action a [Route]."),
        AttributeCause.BindsProperty => IgnoredAttribute.Saying(
            "[{0}] has no effect, because a controller's properties are never bound. " +
            "Take the value as a parameter of the action, or a service as one of the constructor."),
        AttributeCause.SharesProperty => IgnoredAttribute.Saying(
            "[{0}] has no effect on a controller's property. Use ViewData for this request, or Flash for a later one."),
        AttributeCause.ValidatesNothing => IgnoredAttribute.Saying(
            "[{0}] has no effect here, because only input is validated. Put it on a parameter, or on a model or its member."),
        AttributeCause.OnFilter => IgnoredAttribute.Saying("[{0}] has no effect on '{1}'. Put it on the class or on an action."),
        AttributeCause.OnOtherMethod => IgnoredAttribute.Saying(
            "[{0}] has no effect, because '{1}' is no action. An action is public, is static only in an [ActionModule], " +
            "and does not start with '_'."),

        AttributeCause.LiftedGuard => LiftedGuard,
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };

    private static DiagnosticDescriptor NoAction(string reason) =>
        CannotServe.Saying("'{0}' cannot be an action: " + reason + ", or mark it [NonAction].");

    private static DiagnosticDescriptor Filter(string advice) =>
        CannotServe.Saying("[{0}] is an MVC filter, which would not run here. " + advice);
}
