using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>One uploaded file.</summary>
internal sealed class FileShape : Shape
{
    internal override Type Type => typeof(IFormFile);
}
