using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>What the readers of one controller share.</summary>
internal sealed class ControllerScope
{
    private readonly List<Finding> _findings;

    public ControllerScope(Compilation compilation, INamedTypeSymbol type, List<Finding> findings)
    {
        _findings = findings;
        Compilation = compilation;
        Type = type;
        Lineage = [.. type.Lineage().TakeWhile(static owner => owner.SpecialType != SpecialType.System_Object && !owner.Is(Symbols.Ours, "ActionController"))];
        Attributes = [.. Lineage.SelectMany(static owner => owner.GetAttributes())];
        Code = new CodeText(compilation);
        Types = new TypeReader(compilation);
        Shapes = new ShapeReader(Types);
    }

    public Compilation Compilation { get; }

    public INamedTypeSymbol Type { get; }

    /// <summary>The class and its bases below <c>ActionController</c>, the nearest first.</summary>
    public List<INamedTypeSymbol> Lineage { get; }

    /// <summary>The attributes of those, the nearest first.</summary>
    public List<AttributeData> Attributes { get; }

    public CodeText Code { get; }

    public TypeReader Types { get; }

    public ShapeReader Shapes { get; }

    /// <summary>Counts the errors that leave something unserved, so that a reader can tell whether a step had one.</summary>
    public int Faults { get; private set; }

    /// <summary>Where to report on a symbol. What comes from a library is reported on the controller that inherits it.</summary>
    public Location At(ISymbol symbol) => symbol.Source(Compilation) ?? Type.Source(Compilation) ?? Location.None;

    public Location At(AttributeData? attribute, ISymbol fallback) => attribute.Source(Compilation) ?? At(fallback);

    /// <summary>The faults found so far.</summary>
    public List<Fault> Found { get; } = [];

    /// <summary>Where to report on a symbol. What comes from a library is reported on the controller that inherits it.</summary>
    public Place PlaceOf(ISymbol symbol) => Places.Of(At(symbol));

    public Place PlaceOf(AttributeData? attribute, ISymbol fallback) => Places.Of(At(attribute, fallback));

    /// <summary>Reports a fault that leaves the action served.</summary>
    public void Report(Fault fault) => Found.Add(fault);

    /// <summary>Reports an error that leaves something unserved.</summary>
    public void Fail(Fault fault)
    {
        Faults++;
        Report(fault);
    }

    /// <summary>Whether an attribute was given a line number or source text by the compiler, which an edit to any body can change.</summary>
    public bool DependsOnLines { get; set; }

    public void Report(DiagnosticDescriptor rule, Location location, string message, params (string, string?)[] properties) =>
        _findings.Add(new Finding(rule, location, message, properties));

    /// <summary>Reports an error that leaves something unserved.</summary>
    public void Fail(DiagnosticDescriptor rule, Location location, string message, params (string, string?)[] properties)
    {
        Faults++;
        Report(rule, location, message, properties);
    }

    /// <summary>Leaves something unserved for an error that the compiler reports itself.</summary>
    public void FailQuietly() => Faults++;
}
