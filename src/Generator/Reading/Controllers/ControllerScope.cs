using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>What the readers of one controller share.</summary>
internal sealed class ControllerScope
{
    public ControllerScope(Compilation compilation, INamedTypeSymbol type)
        : this(new SharedReaders(compilation), type)
    {
    }

    public ControllerScope(SharedReaders readers, INamedTypeSymbol type)
    {
        Compilation = readers.Compilation;
        Type = type;
        Lineage = ControllerClasses.Of(type);
        Attributes = [.. Lineage.SelectMany(static owner => owner.GetAttributes())];
        var ofAssembly = type.ContainingAssembly.GetAttributes();
        AssemblyAttributes = [.. ofAssembly.Where(static each => each.AttributeClass?.IsIn(Symbols.Ours) == true)];
        (Types, Shapes, ShownShapes) = readers.Next();
    }

    public Compilation Compilation { get; }

    public INamedTypeSymbol Type { get; }

    /// <summary>The class and its bases below <c>ActionController</c>, the nearest first.</summary>
    public List<INamedTypeSymbol> Lineage { get; }

    /// <summary>The attributes of those, the nearest first.</summary>
    public List<AttributeData> Attributes { get; }

    /// <summary>Our attributes on the class's assembly.</summary>
    public List<AttributeData> AssemblyAttributes { get; }

    public TypeReader Types { get; }

    public ShapeReader Shapes { get; }

    /// <summary>The shapes that forms only show. Nothing is bound by them, so they are not checked.</summary>
    public ShapeReader ShownShapes { get; }

    /// <summary>The faults found so far.</summary>
    public List<Fault> Faults { get; } = [];

    /// <summary>Counts the errors that leave something unserved, so that a reader can tell whether a step had one.</summary>
    public int ErrorCount { get; private set; }

    /// <summary>Where to report on a symbol. What comes from a library is reported on the controller that inherits it.</summary>
    public Location At(ISymbol symbol) => symbol.Source(Compilation) ?? Type.Source(Compilation) ?? Location.None;

    public Location At(AttributeData? attribute, ISymbol fallback) => attribute.Source(Compilation) ?? At(fallback);

    public Place PlaceOf(ISymbol symbol) => Places.Of(At(symbol));

    public Place PlaceOf(AttributeData? attribute, ISymbol fallback) => Places.Of(At(attribute, fallback));

    /// <summary>Reports a fault that leaves the action served.</summary>
    public void Report(Fault fault) => Faults.Add(fault);

    /// <summary>Reports an error that leaves something unserved.</summary>
    public void Fail(Fault fault)
    {
        ErrorCount++;
        Report(fault);
    }

    /// <summary>Leaves something unserved for an error that is reported elsewhere, most often by the compiler.</summary>
    public void FailQuietly() => ErrorCount++;
}
