using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Emit;

/// <summary>Hands the route list to the build targets <c>Routes</c> and <c>UpdateRoutes</c>. A generator can write only C#, so it is comments.</summary>
internal static class RouteListEmitter
{
    /// <summary>The build property that those targets set.</summary>
    public const string Switch = "UrlFrameworkListRoutes";

    public static string Emit(ProjectModel project)
    {
        List<ListedRoute> routes = [.. RouteList.Of(project.Controllers.Select(TableWriter.Write).SelectMany(PublishedAction.Read), null), .. RouteList.OfLibraries(project)];
        return new CodeWriter()
            .Lines(RouteList.TableLines(routes).Select(static line => "// table: " + line))
            .Lines(RouteList.FileLines(routes).Select(static line => "// file: " + line))
            .ToString();
    }
}
