using UrlFramework.Infrastructure;

namespace UrlFramework.Responses;

/// <summary>A <see cref="Reply{T}"/> of any type.</summary>
internal interface ITypedReply
{
    Outcome Outcome { get; }
}
