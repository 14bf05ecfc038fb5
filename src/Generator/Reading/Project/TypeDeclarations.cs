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
    public bool HasCallerInfo { get; private set; }

    /// <summary>Whether the type gives nothing, which its header alone decides.</summary>
    public bool IsEmpty => Controllers.Count + JsonContexts.Count + Faults.Count == 0;

    public static TypeDeclarations Read(TypeKey key, SharedReaders readers, CancellationToken cancellation)
    {
        var found = new TypeDeclarations();
        foreach (var type in key.Find(readers.Compilation))
        {
            found.Add(type, readers, cancellation);
        }

        return found;
    }

    private void Add(INamedTypeSymbol type, SharedReaders readers, CancellationToken cancellation)
    {
        var compilation = readers.Compilation;
        if (ControllerClasses.IsController(type))
        {
            var controller = ControllerReader.Read(readers, type, cancellation);
            LostDeclarations.Check(controller, new InputSymbols(type, controller.Actions.Select(static action => action.Head.Method)));
            Controllers.Add(controller.Declared());
            Faults.AddRange(controller.Scope.Faults);
            HasCallerInfo |= controller.Scope.Types.HasReadCallerInfo;
            return;
        }

        if (ControllerClasses.IsModule(type) && type is { IsStatic: false } or { IsGenericType: true })
        {
            Faults.Add(new Fault(ControllerCause.ModuleNotStatic, Places.Of(type.Locations[0]), type.Name));
        }

        var types = new TypeReader(compilation);
        if (Reading.JsonContexts.IsOffered(type, types))
        {
            JsonContexts.Add(types.Read(type));
        }

        Faults.AddRange(StrayGuards.On(type, compilation));
    }
}
