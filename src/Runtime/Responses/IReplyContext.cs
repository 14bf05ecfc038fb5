using UrlFramework.Templates;

namespace UrlFramework.Responses;

/// <summary>What a reply needs of the action that made it, to be written later.</summary>
internal interface IReplyContext : IPageContext
{
    Responder Responder { get; }
}
