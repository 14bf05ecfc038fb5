using UrlFramework.Links;
using UrlFramework.Responses;

namespace UrlFramework.Controllers;

/// <summary>What a controller needs of the endpoint that it runs for.</summary>
internal sealed record ServedAction(ActionLinks Links, Responder Responder);
