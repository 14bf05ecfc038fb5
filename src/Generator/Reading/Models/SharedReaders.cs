using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>The readers of types and models that the readings of one compilation use in turn, so that each type is read once.</summary>
internal sealed class SharedReaders(Compilation compilation)
{
    private (TypeReader Types, ShapeReader Shapes, ShapeReader ShownShapes)? _last;

    public Compilation Compilation => compilation;

    /// <summary>The readers for the next controller or form. The previous one must be done with them.</summary>
    public (TypeReader Types, ShapeReader Shapes, ShapeReader ShownShapes) Next()
    {
        // A reading that reaches a [CallerLineNumber] must know it, so as not to be cached. A model that is read already would not tell
        // it, so the readers are replaced once they have met one.
        if (_last is not { Types.HasReadCallerInfo: false } readers)
        {
            var types = new TypeReader(compilation);
            readers = (types, new ShapeReader(types), new ShapeReader(types));
            _last = readers;
        }

        readers.Shapes.Graph.ForgetUses();
        readers.ShownShapes.Graph.ForgetUses();
        return readers;
    }
}
