using UrlFramework.Infrastructure;

namespace UrlFramework.Rendering;

/// <summary>A <see cref="Reply{T}"/> of any type.</summary>
internal interface ITypedReply
{
    Outcome Outcome { get; }
}
