using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Checks;

/// <summary>A project whose controllers have been held against each other and against its libraries.</summary>
/// <param name="Model">What to write; null if the code would not compile.</param>
/// <param name="Routes">The project's routes, then those of its libraries.</param>
/// <param name="Faults">All that reading and checking found, each once.</param>
internal sealed record CheckedProject(ProjectModel? Model, EquatableArray<ListedRoute> Routes, EquatableArray<Fault> Faults);

/// <summary>Runs the checks that need more than one controller.</summary>
internal static class ProjectChecks
{
    public static CheckedProject Run(ProjectDeclarations declared, CancellationToken cancellation)
    {
        var assembly = declared.Assembly;
        if (!assembly.CanCompile)
        {
            return new CheckedProject(null, [], assembly.Faults);
        }

        List<Fault> faults = [.. assembly.Faults, .. declared.Controllers.Count > 0 ? assembly.RoutesFaults : [], .. declared.Faults];
        var libraries = DistinctLibraries(declared, faults);
        List<ListedRoute> libraryRoutes = [.. libraries.SelectMany(ListedRoute.Of)];

        var named = NameClaims.Settle(declared.Controllers, assembly.Routes, faults);
        var controllers = ExplicitHeads.Settle(named);
        List<ListedRoute> routes = [.. controllers.SelectMany(ListedRoute.Of), .. libraryRoutes];

        var mapped = routes.FindAll(static route => route.IsMapped);
        faults.AddRange(RouteClashes.Find(mapped, cancellation));
        faults.AddRange(RouteNames.Check(mapped));
        faults.AddRange(MatcherSize.Check(mapped));

        var aggregate = new AssemblyModel(
            assembly.Routes,
            [.. controllers.Select(static controller => controller.Model.CodeName)],
            declared.JsonContexts,
            [.. libraries.Where(static library => !library.IsExcluded).Select(static library => library.Routes)],
            assembly.DescribesApi,
            [.. FeaturesOf([.. controllers.SelectMany(static controller => controller.Model.Actions)])]);
        var model = new ProjectModel(aggregate, [.. controllers.Select(static controller => controller.Model)], [.. libraries]);

        // An inherited action is read once for each controller that has it.
        return new CheckedProject(model, [.. routes], [.. faults.Distinct()]);
    }

    private static IEnumerable<RuntimeFeature> FeaturesOf(List<ActionModel> actions)
    {
        bool AnyHas(char flag) => actions.Exists(action => action.Flags.Contains(flag));

        if (AnyHas(TableFlags.Yaml) || AnyHas(TableFlags.Auto))
        {
            yield return RuntimeFeature.Yaml;
        }

        // Any argument that is bound may be looked for in a JSON body, and text is made from JSON too.
        if (AnyHas(TableFlags.Json) || AnyHas(TableFlags.Text) || actions.Exists(static action => action.Call?.HasInputs == true))
        {
            yield return RuntimeFeature.Json;
        }

        if (actions.Exists(static action => action.Routes.Any(static route => route.Fixed.Count > 0)))
        {
            yield return RuntimeFeature.FixedArguments;
        }
    }

    /// <summary>The libraries whose helper class can be told from every other, which is how their routes are mapped.</summary>
    private static List<LibraryModel> DistinctLibraries(ProjectDeclarations declared, List<Fault> faults)
    {
        List<LibraryModel> distinct = [];
        foreach (var same in declared.Assembly.Libraries.GroupBy(static library => library.Name))
        {
            if (declared.Controllers is [var first, ..] && same.Key == declared.Assembly.Routes.DisplayName)
            {
                faults.Add(new Fault(NameCause.RoutesClassOfLibrary, first.Place, same.Key));
            }
            else if (same.Count() > 1)
            {
                faults.Add(new Fault(NameCause.RoutesClassOfTwoLibraries, Place.MapCall, same.Key));
            }
            else
            {
                distinct.AddRange(same);
            }
        }

        return distinct;
    }
}
