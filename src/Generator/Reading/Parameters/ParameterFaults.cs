using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reports flaws as faults of the parameter that reaches them.</summary>
internal static class ParameterFaults
{
    /// <summary>Reports an error on the parameter, which leaves its action unserved.</summary>
    public static void Refuse(this ControllerScope scope, ActionParameter parameter, Flaw flaw)
    {
        // UnseenAnalyzer reports the same message at the same place, and the compiler shows two equal diagnostics as one.
        if (UnfinishedTypes.Behind(flaw, parameter.Symbol) is { } unfinished)
        {
            scope.Fail(new Fault(UnseenCause.Type, scope.PlaceOf(scope.Type), scope.Type.Name, unfinished.Name));
            return;
        }

        var fault = new Fault(flaw.Cause, scope.PlaceOf(parameter.Symbol), [parameter.Symbol.Name, .. flaw.Arguments]);
        scope.Fail(fault.WithFix(FixKeys.NonAction));
    }

    /// <summary>
    /// Reports the warnings among some flaws. One with a location of its own leaves out the parameter's name, so that it is reported once
    /// however many parameters reach it.
    /// </summary>
    public static void Warn(this ControllerScope scope, ActionParameter parameter, IEnumerable<Flaw> flaws)
    {
        foreach (var flaw in flaws.Where(static flaw => flaw.IsWarning))
        {
            scope.Report(flaw.Location is { } location
                ? new Fault(flaw.Cause, Places.Of(location), ["", .. flaw.Arguments])
                : new Fault(flaw.Cause, scope.PlaceOf(parameter.Symbol), [parameter.Symbol.Name, .. flaw.Arguments]));
        }
    }
}
