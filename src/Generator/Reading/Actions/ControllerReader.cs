using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads one controller, and nothing else of the project.</summary>
internal static class ControllerReader
{
    public static ControllerSource Read(SharedReaders readers, INamedTypeSymbol type, CancellationToken cancellation)
    {
        var scope = new ControllerScope(readers, type);
        if (!scope.Types.CanName(type))
        {
            scope.Fail(new Fault(ControllerCause.Unreachable, scope.PlaceOf(type), type.Name));
        }

        var creation = type.IsStatic || scope.ErrorCount > 0 ? null : ConstructorReader.Read(scope);
        var head = new ControllerHead(scope);

        // Reading the URLs can report an error of the class, so it comes before the errors are counted.
        var urls = head.Urls;
        var reader = new ActionReader(scope, urls, controllerIsFaulty: scope.ErrorCount > 0);
        List<ActionSource> actions = [];
        foreach (var action in head.Actions)
        {
            cancellation.ThrowIfCancellationRequested();
            actions.Add(reader.Read(action));
        }

        AttributeChecks.OnOtherMembers(scope);

        var names = urls.Names;
        var fullName = scope.Types.Read(type).FullName;
        var model = new ControllerModel
        {
            FullName = fullName,
            CodeName = Identifiers.Sanitize(fullName),
            Name = names.Name,
            HelperPath = names.AreaHelperName is { } area ? [Identifiers.Sanitize(area), names.HelperName] : [names.HelperName],
            Flags = FlagsOf(scope, actions),
            TemplateExtension = head.TemplateExtension == TemplateNames.RazorExtension ? "" : head.TemplateExtension,
            Creation = creation,
            Actions = [.. actions.Select(static action => action.Model)],
            Models = [.. scope.Shapes.Graph.Models.Union(scope.ShownShapes.Graph.Models)],
        };
        return new ControllerSource(model, scope, actions);
    }

    private static string FlagsOf(ControllerScope scope, List<ActionSource> actions)
    {
        bool Overrides(string filter) => scope.Lineage
            .SelectMany(owner => owner.GetMembers(filter).AddRange(owner.GetMembers(filter + "Async")))
            .Any(static member => member.IsOverride);

        return Flags.Of(
            (TableFlags.BeforeFilter, Overrides("BeforeFilter")),
            (TableFlags.AfterFilter, Overrides("AfterFilter")),
            (TableFlags.OnException, Overrides("OnException")),
            (TableFlags.Disposable, scope.Type.Implements("System", "IDisposable") || scope.Type.Implements("System", "IAsyncDisposable")),
            (TableFlags.HasForms, actions.Exists(static action => action.Model.Call?.Inputs.Any(static input => input.IsForm) == true)));
    }
}
