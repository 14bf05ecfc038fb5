using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>Which of the pipeline's steps an endpoint uses.</summary>
internal readonly struct ActionSteps
{
    public ActionSteps(ActionEndpoint endpoint)
    {
        var action = endpoint.Route.Action;
        var usesFilters = !action.Has(TableFlags.NoFilters);
        BeforeFilter = usesFilters && action.Controller.Has(TableFlags.BeforeFilter);
        AfterFilter = usesFilters && action.Controller.Has(TableFlags.AfterFilter);
        OnException = action.Controller.Has(TableFlags.OnException);
        Disposes = action.Controller.Has(TableFlags.Disposable);
        ReadsBody = action.Has(TableFlags.ReadsBody);
        NeedsLinkScope = endpoint.Place.Site.NeedsScope;
        Translates = endpoint.Mount.Site.Options.Localizer is not null;
        CatchAll = PathValues.CatchAllOf(endpoint.Route);
        HasTextInPath = !endpoint.Built.RoutePattern.Parameters.All(IsWholeNumber);

        var hasFilters = BeforeFilter || AfterFilter || OnException || endpoint.Filters is not null;
        OnlyCalls = !hasFilters && CatchAll is null && !Disposes && !NeedsLinkScope && !Translates;
    }

    public bool BeforeFilter { get; }

    public bool AfterFilter { get; }

    public bool OnException { get; }

    public bool Disposes { get; }

    public bool ReadsBody { get; }

    public bool NeedsLinkScope { get; }

    /// <summary>Whether the app has a localizer, which the labels of fields must find.</summary>
    public bool Translates { get; }

    /// <summary>The name of the catch-all whose path must be checked, if there is one.</summary>
    public string? CatchAll { get; }

    /// <summary>Whether a route value could hold an encoded slash.</summary>
    public bool HasTextInPath { get; }

    /// <summary>Whether there is nothing to do but bind, call the action and write its result.</summary>
    public bool OnlyCalls { get; }

    private static bool IsWholeNumber(RoutePatternParameterPart parameter) =>
        !parameter.IsCatchAll
            && parameter.ParameterPolicies.Any(static policy => policy.ParameterPolicy is TypeConstraint { Codec.IsInteger: true });
}
