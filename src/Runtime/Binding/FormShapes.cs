using System.Collections.Concurrent;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Finds the generated shape of a type that some action takes as a <see cref="Form{T}"/>, to fill a form in from a value.</summary>
internal static class FormShapes
{
    private static readonly ConcurrentQueue<Func<Shape[]>> s_controllers = new();
    private static readonly ConcurrentDictionary<Type, Shape> s_shapes = new();

    public static void Register(Func<Shape[]> formsOfController) => s_controllers.Enqueue(formsOfController);

    public static FormValues Fill(Type type, object value)
    {
        var shape = s_shapes.GetOrAdd(type, static type =>
            s_controllers.SelectMany(static forms => forms()).FirstOrDefault(shape => shape.Type == type)
            ?? throw new InvalidOperationException($"No mapped action takes a Form<{type.Name}>, so the fields of that type are unknown."));
        var fields = new QueryWriter(null);
        shape.Write(value, "", fields);

        var raw = new FormValues(shape);
        foreach (var (path, text) in fields.Pairs)
        {
            // Each flag has a checkbox of its own.
            foreach (var part in text.Contains(',') && FieldPaths.Resolve(shape, path).Shape is Codec { IsFlags: true } ? text.Split(',') : [text])
            {
                raw.Add(path, part);
            }
        }

        return raw;
    }
}
