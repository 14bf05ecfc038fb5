using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Html;

namespace UrlFramework.Infrastructure;

/// <summary>A template's <c>Html</c>, which has only <see cref="Raw(string)"/>. The build imports it in place of MVC's.</summary>
/// <remarks>
/// Razor can only replace the property with <c>@inject</c>. A struct needs no filling in, and it has the name of MVC's interface
/// because RazorSlices then leaves it alone, instead of compiling an initializer for every template.
/// </remarks>
/// <typeparam name="TModel">The template's model.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Performance", "CA1822", Justification = "Templates call it on an instance.")]
public readonly struct IHtmlHelper<TModel>
{
    /// <summary>Marks text as HTML that you trust, so that it is written without encoding.</summary>
    /// <param name="value">The markup.</param>
    public HtmlString Raw(string? value) => string.IsNullOrEmpty(value) ? HtmlString.Empty : new HtmlString(value);

    /// <inheritdoc cref="Raw(string)"/>
    public HtmlString Raw(object? value) => Raw(value?.ToString());
}
