using UrlFramework.Templates;

namespace UrlFramework.Responses;

/// <summary>The writers of one action's answers. Each is asked for only when an answer needs it, since most actions use one.</summary>
internal interface IActionWriters
{
    DataWriter Data { get; }

    PageWriter Pages { get; }

    /// <summary>The renderer that the action's <c>[RenderAs]</c> names.</summary>
    IRenderer NamedRenderer { get; }

    ContentNegotiation Negotiation { get; }
}
