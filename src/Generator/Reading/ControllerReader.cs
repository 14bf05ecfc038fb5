using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>A controller's model, with the symbols that the analyzers need beside it.</summary>
internal sealed record ControllerSource(ControllerModel Model, ControllerScope Scope, List<ActionSource> Actions)
{
    /// <summary>Where to report on something that is this controller's own, such as a URL or a template.</summary>
    public Location At(ActionSource action, AttributeData? attribute = null) =>
        SymbolEqualityComparer.Default.Equals(action.Method.ContainingType, Scope.Type) ? Scope.At(attribute, action.Method) : Scope.At(Scope.Type);
}

/// <summary>Reads one controller.</summary>
internal static class ControllerReader
{
    public static bool IsController(INamedTypeSymbol type) => type is { TypeKind: TypeKind.Class, IsGenericType: false, Name.Length: > 0 }
        && (type.IsStatic ? IsModule(type) : !type.IsAbstract && type.BaseType.Inherits(Symbols.Ours, "ActionController"));

    public static bool IsModule(INamedTypeSymbol type) => type.GetAttributes().Has(Symbols.Ours, "ActionModule");

    /// <summary>Reads one controller and nothing else of the project.</summary>
    public static ControllerSource Read(Compilation compilation, INamedTypeSymbol type)
    {
        var ours = compilation.Assembly.GetAttributes().Where(static attribute => attribute.AttributeClass?.IsIn(Symbols.Ours) == true);
        return Read(compilation, type, new RoutesClass("", "Routes", false), [.. ours], []);
    }

    public static ControllerSource Read(Compilation compilation, INamedTypeSymbol type, RoutesClass routes, List<AttributeData> assemblyAttributes, List<Finding> findings)
    {
        var scope = new ControllerScope(compilation, type, findings);
        if (!scope.Code.CanName(type))
        {
            scope.Fail(Rules.CannotServe, scope.At(type), $"Generated code cannot reach the controller '{type.Name}'. Make it and the classes around it public or internal, or make it abstract.");
        }

        var creation = type.IsStatic || scope.Faults > 0 ? null : ConstructorReader.Read(scope);
        var urls = new ControllerUrls(scope, assemblyAttributes);
        var reader = new ActionReader(scope, urls, scope.Faults > 0);
        var actions = WithImpliedHead([.. Methods(scope).Select(reader.Read).OfType<ActionSource>()]);
        CheckStrayGuards(scope);

        bool Overrides(string name) => scope.Lineage.Exists(owner => owner.GetMembers(name).AddRange(owner.GetMembers(name + "Async")).Any(static member => member.IsOverride));
        (char Flag, bool Holds)[] flags =
        [
            (TableFlags.BeforeFilter, Overrides("BeforeFilter")),
            (TableFlags.AfterFilter, Overrides("AfterFilter")),
            (TableFlags.OnException, Overrides("OnException")),
            (TableFlags.Disposable, type.Implements("System", "IDisposable") || type.Implements("System", "IAsyncDisposable")),
            (TableFlags.HasForms, actions.Exists(static action => action.Model.Call?.Inputs.Any(static input => input.IsForm) == true)),
        ];
        var extension = (scope.Attributes.Find(Symbols.Ours, "TemplateOptions").Named("Extension") as string ?? "").TrimStart('.').ToLowerInvariant();
        var fullName = CodeText.Plain(type).Replace("global::", "").Replace("@", "");
        var model = new ControllerModel
        {
            FullName = fullName,
            CodeName = CSharp.Sanitize(fullName),
            Name = urls.Name,
            Routes = routes,
            HelperPath = urls.AreaHelperName is { } area ? [CSharp.Sanitize(area), urls.HelperName] : [urls.HelperName],
            Flags = new string([.. flags.Where(static flag => flag.Holds).Select(static flag => flag.Flag)]),
            TemplateExtension = extension == TemplateNames.RazorExtension ? "" : extension,
            Creation = creation,
            Actions = [.. actions.Select(static action => action.Model)],
            Models = [.. scope.Shapes.Graph.Models],
            Warnings = [.. scope.Code.Warnings],
            Aliases = [.. scope.Code.Aliases],
        };
        return new ControllerSource(model, scope, actions);
    }

    /// <summary>The methods that could be actions, the class's own first. One that is overridden or hidden is left out.</summary>
    private static IEnumerable<IMethodSymbol> Methods(ControllerScope scope)
    {
        Dictionary<string, List<IMethodSymbol>> seen = [];
        foreach (var method in scope.Lineage.SelectMany(static owner => owner.GetMembers().OfType<IMethodSymbol>()))
        {
            if (method is not { MethodKind: MethodKind.Ordinary, IsImplicitlyDeclared: false, Name: [not '_', ..] and not ("Dispose" or "DisposeAsync") })
            {
                continue;
            }

            var overloads = seen.TryGetValue(method.Name, out var earlier) ? earlier : seen[method.Name] = [];
            var isHidden = overloads.Exists(other => SameSignature(method, other));
            overloads.Add(method);
            if (!isHidden && method.DeclaredAccessibility == Accessibility.Public && method.IsStatic == scope.Type.IsStatic
                && scope.Lineage.Contains(method.Lineage().Last().ContainingType, SymbolEqualityComparer.Default))
            {
                yield return method;
            }
        }
    }

    private static bool SameSignature(IMethodSymbol method, IMethodSymbol other) =>
        other.Lineage().Contains(method, SymbolEqualityComparer.Default)
        || (method.Arity == other.Arity && method.Parameters.Select(Signature).SequenceEqual(other.Parameters.Select(Signature)));

    private static string Signature(IParameterSymbol parameter) => parameter.RefKind + CodeText.Plain(parameter.Type);

    // A guard where it has no effect would leave its action open without a sign of it.
    private static void CheckStrayGuards(ControllerScope scope)
    {
        foreach (var method in scope.Lineage.SelectMany(static owner => owner.GetMembers().OfType<IMethodSymbol>()))
        {
            var isFilter = method is { IsOverride: true, Name: "BeforeFilter" or "BeforeFilterAsync" };
            if (!isFilter && method.DeclaredAccessibility != Accessibility.Public && method.GetAttributes().FirstOrDefault(MetadataReader.IsGuard) is { } guard)
            {
                scope.Report(Rules.CannotServe, scope.At(guard, method), $"A guard on '{method.Name}' would guard nothing. Put it on an action, on the class, or on an override of BeforeFilter.");
            }
        }
    }

    /// <summary>Adds HEAD to each route that takes GET, unless another action of the controller answers HEAD there.</summary>
    private static List<ActionSource> WithImpliedHead(List<ActionSource> actions)
    {
        var heads = actions.SelectMany(static action => action.Model.Routes).Where(static route => route.Methods.Contains("HEAD")).ToList();
        RouteModel Implied(RouteModel route) =>
            route.Methods.Contains("GET") && !route.Methods.Contains("HEAD") && !heads.Exists(head => RouteOverlap.Find(head, route with { Methods = ["HEAD"] }) is { IsCertain: true })
                ? route with { Methods = [.. route.Methods.SelectMany(static method => method == "GET" ? new[] { method, "HEAD" } : [method])] }
                : route;
        return actions.ConvertAll(action => action with { Model = action.Model with { Routes = [.. action.Model.Routes.Select(Implied)] } });
    }
}
