using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>One uploaded file.</summary>
internal sealed class FileShape : Shape
{
    internal override Type Type => typeof(IFormFile);

    private protected override object? Read(Field field, string path, BindState state) => (field as FormField)?.Files switch
    {
        [var file] => file,
        [_, ..] => state.Fail(path, "takes one file, and several were sent"),
        _ => state.Fail(path, "must be a file, in a form with enctype=\"multipart/form-data\""),
    };
}
