using UrlFramework.Links;

namespace UrlFramework.Templates;

/// <summary>What a page needs of the action that it is rendered for.</summary>
internal interface IPageContext
{
    HttpContext HttpContext { get; }

    ViewValues ViewData { get; }

    /// <summary>The running action, and links by name from it.</summary>
    ActionLinks Links { get; }
}
