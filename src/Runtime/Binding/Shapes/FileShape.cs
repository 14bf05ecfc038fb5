using System.Text.Json;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>One uploaded file.</summary>
internal sealed class FileShape : BoundShape
{
    private const string NoFile = "must be a file, in a form with enctype=\"multipart/form-data\"";

    internal override Type Type => typeof(IFormFile);

    protected override Variant Read(Field field, BindState state)
    {
        var files = field.Where(static entry => entry is { IsOwn: true, File: not null });
        if (files.Single is { } only)
        {
            return Variant.OfObject(only.File);
        }

        return state.Fail(files.IsSent ? "takes one file, and several were sent" : NoFile);
    }

    protected override Variant Read(ref Utf8JsonReader reader, JsonPlan plan, BindState state) => Refuse(ref reader, NoFile, state);
}
