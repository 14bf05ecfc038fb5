using UrlFramework.Binding;

namespace UrlFramework.Forms;

/// <summary>A <see cref="Form{T}"/> of any type. MVC's pages reach forms only through this, so an app with none carries none.</summary>
internal interface IForm
{
    FormState State { get; }

    /// <summary>What was typed, then the errors. A form that code made has no texts, so MVC formats its values itself.</summary>
    IEnumerable<(string Path, IReadOnlyList<string> Texts, IReadOnlyList<string> Errors)> FieldsForMvc(string prefix)
    {
        var typed = new FormValues(State);
        foreach (var path in State.IsPosted ? typed.Keys : [])
        {
            yield return (FieldPaths.Append(prefix, path), typed.GetAll(path), []);
        }

        foreach (var (path, messages) in State.Errors)
        {
            yield return (path is "" ? "" : FieldPaths.Append(prefix, path), [], messages);
        }
    }
}
