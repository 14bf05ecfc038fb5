using System.ComponentModel;
using Microsoft.AspNetCore.Routing;

namespace UrlFramework.Infrastructure;

/// <summary>
/// The endpoint metadata of an action that was moved from MVC, through which the runtime hands work back to MVC.
/// Only the package UrlFramework.Mvc implements it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IMvcAction
{
    /// <summary>Fits the endpoint into MVC's app, once all conventions have been applied to it.</summary>
    void Adapt(RouteEndpointBuilder endpoint);

    /// <summary>The invariant spelling of a field that binding refused; null if MVC would refuse it too.</summary>
    string? Respell(HttpContext context, string text, Type type);

    /// <summary>What MVC says of a text that is no value for the field with this label.</summary>
    string Refusal(HttpContext context, string text, string label);

    /// <summary>Renders one of MVC's views.</summary>
    /// <param name="context">The request's context.</param>
    /// <param name="view">The name that the action gave; null for its own view.</param>
    /// <param name="model">The view's model.</param>
    /// <param name="viewData">The controller's <c>ViewData</c>.</param>
    /// <param name="fields">The fields of the action's forms: what was typed, and what is wrong with it.</param>
    Task RenderAsync(
        HttpContext context,
        string? view,
        object? model,
        ViewValues viewData,
        IEnumerable<(string Path, IReadOnlyList<string> Texts, IReadOnlyList<string> Errors)> fields);
}
