using System.Collections.Concurrent;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>Finds what the app's actions say of a type that they take as a <see cref="Form{T}"/>, for a form that code makes.</summary>
internal static class FormShapes
{
    private static readonly ConcurrentQueue<Func<Shape[]>> s_controllers = new();
    private static volatile ConcurrentDictionary<Type, FormType?>? s_types;

    public static void Register(Func<Shape[]> formsOfController)
    {
        s_controllers.Enqueue(formsOfController);

        // A search that is under way keeps its answer in the dictionary that is dropped here.
        s_types = null;
    }

    public static FormType? Find(Type type) => (s_types ??= new()).GetOrAdd(type, Collect);

    private static FormType? Collect(Type type)
    {
        var uses = s_controllers.SelectMany(static forms => forms())
            .Where(shape => shape.Type == type)
            .Select(static shape => shape as FormParameter ?? new FormParameter(shape, "", false, false))
            .ToList();
        if (uses.Count == 0)
        {
            return null;
        }

        var prefixes = uses.Select(static use => use.Prefix).Where(static prefix => prefix.Length > 0).Distinct().ToArray();
        var required = prefixes is [var only] && uses.Exists(static use => use.NeedsPrefix) ? only : null;
        return new FormType((uses.Find(static use => !use.IsNarrowed) ?? uses[0]).Shape, prefixes, required);
    }
}

/// <summary>A type that actions take as a form.</summary>
/// <param name="Shape">Its shape.</param>
/// <param name="Prefixes">The names of those parameters.</param>
/// <param name="RequiredPrefix">The name that its fields must start with, if the actions agree on one.</param>
internal sealed record FormType(Shape Shape, string[] Prefixes, string? RequiredPrefix);
