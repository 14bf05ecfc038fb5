using System.Security.Claims;
using Microsoft.AspNetCore.Mvc;
using UrlFramework.Controllers;
using UrlFramework.Http;
using UrlFramework.Links;
using UrlFramework.Responses;
using UrlFramework.Templates;

namespace UrlFramework;

/// <summary>
/// The base of every controller. Each public instance method of a subclass is published as an action. An instance is
/// made for each request, with constructor injection, and is disposed after the response is written.
/// </summary>
[NonController]
public abstract partial class ActionController : IReplyContext
{
    private HttpContext? _httpContext;
    private ServedAction? _served;
    private ViewValues? _viewData;

    /// <summary>The request's context. It is set after the constructor has run; a unit test sets it itself.</summary>
    public HttpContext HttpContext
    {
        get => _httpContext ?? throw new InvalidOperationException(
            "HttpContext is set after the constructor has run, so read it in BeforeFilter or in the action. " +
            "In a unit test, create the controller with { HttpContext = new DefaultHttpContext() }.");
        init => _httpContext = value;
    }

    /// <summary>The request.</summary>
    public HttpRequest Request => HttpContext.Request;

    /// <summary>The response.</summary>
    public HttpResponse Response => HttpContext.Response;

    /// <summary>The user who sent the request.</summary>
    public ClaimsPrincipal User => HttpContext.User;

    /// <summary>Messages that last until a later request reads them.</summary>
    public FlashMessages Flash => FlashMessages.For(HttpContext);

    /// <summary>Values shared by filters, the action and its templates.</summary>
    public ViewValues ViewData => _viewData ??= [];

    /// <summary>Whether a script asked for a fragment, by <c>X-Requested-With</c> or through htmx.</summary>
    public bool IsAjax => AjaxRequest.Is(Request);

    /// <summary>The controller's name, such as <c>cart</c>.</summary>
    public string ControllerName => Served.Links.Action.Controller.Name;

    /// <summary>The running action's name, such as <c>save_all</c>.</summary>
    public string ActionName => Served.Links.Action.Name;

    ActionLinks IPageContext.Links => Served.Links;

    Responder IReplyContext.Responder => Served.Responder;

    private ServedAction Served => _served ?? throw new InvalidOperationException(
        "This controller was not created by a routed request, so it has no action. Test it through WebApplicationFactory.");

    /// <summary>The URL of a route, by its name. The typed helpers in <c>Routes</c> are checked by the compiler and are faster.</summary>
    /// <param name="routeName">A route name, such as <c>cart_edit</c>.</param>
    /// <param name="arguments">The helper's arguments, in order.</param>
    /// <exception cref="ArgumentException">There is no such route, or an argument cannot reach it.</exception>
    protected internal string UrlFor(string routeName, params object?[] arguments) =>
        Served.Links.ToRoute(routeName, arguments);

    /// <summary>The URL of an action of this controller, by its name.</summary>
    /// <param name="actionName">An action's name, such as <c>remove</c>.</param>
    /// <param name="arguments">The helper's arguments, in order.</param>
    /// <exception cref="ArgumentException">There is no such action, or an argument cannot reach it.</exception>
    protected internal string GoAction(string actionName, params object?[] arguments) =>
        Served.Links.ToAction(actionName, arguments);

    /// <summary>Puts this request's scheme and host before a link. The client chooses the host unless <c>AllowedHosts</c> is set.</summary>
    /// <param name="link">What a helper returned.</param>
    protected internal string AbsoluteUrl(string link) => ActionLinks.Absolute(Request, link);

    internal void Attach(HttpContext context, ServedAction served)
    {
        _httpContext = context;
        _served = served;
    }
}
