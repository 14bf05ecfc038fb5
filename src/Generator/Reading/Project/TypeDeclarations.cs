using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>What a top-level type and those nested in it give the project.</summary>
internal sealed class TypeDeclarations
{
    public List<DeclaredController> Controllers { get; } = [];

    public List<TypeRef> JsonContexts { get; } = [];

    public List<Fault> Faults { get; } = [];

    /// <summary>Whether an edit to a body can change it, through a line number that the compiler gave an attribute.</summary>
    public bool DependsOnLines { get; private set; }

    public static TypeDeclarations Read(TypeKey key, Compilation compilation)
    {
        var found = new TypeDeclarations();
        foreach (var type in key.Find(compilation))
        {
            found.Add(type, compilation);
        }

        return found;
    }

    private static bool TakesSourceText(AttributeData attribute) => attribute.AttributeConstructor?.Parameters
        .Where(static parameter => parameter.IsOptional)
        .SelectMany(static parameter => parameter.GetAttributes())
        .Any(static each => each.AttributeClass?.Name is "CallerLineNumberAttribute" or "CallerArgumentExpressionAttribute") == true;

    private void Add(INamedTypeSymbol type, Compilation compilation)
    {
        if (ControllerReader.IsController(type))
        {
            var controller = ControllerReader.Read(compilation, type);
            var inputs = new InputSymbols(type, controller.Actions.Select(static action => action.Method));
            LostDeclarations.Check(controller, inputs);
            Controllers.Add(controller.Declared());
            Faults.AddRange(controller.Scope.Found);
            DependsOnLines |= controller.Endpoints.Concat(inputs.Values).Concat(inputs.Models)
                .SelectMany(static symbol => symbol.GetAttributes())
                .Any(TakesSourceText);
            return;
        }

        if (ControllerReader.IsModule(type) && type is { IsStatic: false } or { IsGenericType: true })
        {
            Faults.Add(new Fault(ControllerCause.ModuleNotStatic, Places.Of(type.Locations[0]), type.Name));
        }

        if (Reading.JsonContexts.Offered(type, compilation) is { } context)
        {
            JsonContexts.Add(context);
        }

        Faults.AddRange(StrayGuards.On(type, compilation));
    }
}
