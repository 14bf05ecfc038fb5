using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Responses;

namespace UrlFramework;

public abstract partial class ActionController
{
    /// <summary>Renders a template.</summary>
    /// <param name="model">The template's model.</param>
    /// <param name="template">A path below <c>Templates/</c> without the extension. The default is the action's own.</param>
    /// <param name="status">The status code. The default is 200.</param>
    protected Reply Render(object? model = null, string? template = null, int? status = null) =>
        new(new Outcome(OutcomeKind.Page, model, null, status, template), this);

    /// <summary>Answers 500 with the template <c>cart/edit__error</c> of the running action, or else with <c>error</c>.</summary>
    /// <param name="model">The template's model.</param>
    /// <param name="status">The status code.</param>
    protected Reply RenderError(object? model = null, int status = StatusCodes.Status500InternalServerError) =>
        new(new Outcome(OutcomeKind.ErrorPage, model, null, status), this);

    /// <summary>Answers with JSON.</summary>
    /// <typeparam name="T">The type to serialize as, when the value's own type is in no <c>JsonSerializerContext</c>.</typeparam>
    /// <param name="value">The value.</param>
    /// <param name="status">The status code. The default is 200.</param>
    protected Reply AsJson<T>(T value, int? status = null) =>
        Reply.WithJson(new Outcome(OutcomeKind.Json, value, typeof(T), status), this);

    /// <summary>Answers with YAML that has the names and values of the JSON.</summary>
    /// <inheritdoc cref="AsJson"/>
    protected Reply AsYaml<T>(T value, int? status = null) =>
        Reply.WithYaml(new Outcome(OutcomeKind.Yaml, value, typeof(T), status), this);

    /// <summary>Answers in the format that the client's <c>Accept</c> header prefers, as <c>[AutoAction]</c> does.</summary>
    /// <inheritdoc cref="AsJson"/>
    protected Reply AsAuto<T>(T value, int? status = null) =>
        Reply.WithYaml(new Outcome(OutcomeKind.Auto, value, typeof(T), status), this);

    /// <summary>Answers with text as it is, or with an object as indented JSON.</summary>
    /// <typeparam name="T">The type to serialize as, when the value's own type is in no <c>JsonSerializerContext</c>.</typeparam>
    /// <param name="value">The value.</param>
    /// <param name="status">The status code. The default is 200.</param>
    /// <param name="contentType">The content type. The default is <c>text/plain</c> in UTF-8.</param>
    protected Reply AsText<T>(T value, int? status = null, string? contentType = null) =>
        Reply.WithJson(new Outcome(OutcomeKind.Text, value, typeof(T), status, contentType), this);

    /// <summary>Redirects to any URL. For one that the client supplied, use <see cref="RedirectLocal"/>.</summary>
    /// <param name="url">The target. A leading <c>~/</c> stands for the request's <c>PathBase</c>.</param>
    /// <param name="permanent">Whether the status is 301. If not, it is 302, or 303 after PUT, PATCH and DELETE.</param>
    protected Reply Redirect(string url, bool permanent = false)
    {
        ArgumentException.ThrowIfNullOrEmpty(url);
        var wouldRepeat = _httpContext?.Request.Method is { Length: > 0 } method && RequestMethod.IsRepeatedAfterFound(method);
        var temporary = wouldRepeat ? StatusCodes.Status303SeeOther : StatusCodes.Status302Found;
        return new(new Outcome(OutcomeKind.Redirect, null, null, permanent ? StatusCodes.Status301MovedPermanently : temporary, url), this);
    }

    /// <summary>Redirects to a URL only if a browser would stay on this site.</summary>
    /// <param name="url">The target, usually from the request.</param>
    /// <param name="fallback">The target when <paramref name="url"/> is missing or leads elsewhere.</param>
    protected Reply RedirectLocal(string? url, string fallback) => Redirect(RedirectTarget.IsLocal(url) ? url : fallback);

    /// <summary>Answers 404 with no body.</summary>
    protected Reply NotFound() => Status(StatusCodes.Status404NotFound);

    /// <summary>Answers with a status code and no body.</summary>
    /// <param name="code">The status code.</param>
    protected Reply Status(int code) => new(new Outcome(OutcomeKind.Empty, null, null, code), this);
}
