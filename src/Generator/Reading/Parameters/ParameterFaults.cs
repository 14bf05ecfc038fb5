using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reports flaws as faults of the parameter that reaches them.</summary>
internal static class ParameterFaults
{
    /// <summary>Reports an error on the parameter, which leaves its action unserved.</summary>
    public static void Refuse(this ControllerScope scope, ActionParameter parameter, Flaw flaw)
    {
        // The analyzer that sees the finished type says the same in the same place, and the compiler shows that once.
        if (UnfinishedTypes.Behind(flaw, parameter.Symbol) is { } unfinished)
        {
            scope.Fail(new Fault(UnseenCause.Type, scope.PlaceOf(scope.Type), scope.Type.Name, unfinished.Name));
            return;
        }

        var fault = new Fault(flaw.Cause, scope.PlaceOf(parameter.Symbol), [parameter.Symbol.Name, .. flaw.Arguments]);
        scope.Fail(fault.WithFix(FixKeys.NonAction));
    }

    /// <summary>
    /// Reports the warnings among some flaws. One that stands elsewhere is the same fault whichever parameter reaches it.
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
