using System.ComponentModel;
using Microsoft.AspNetCore.Html;
using UrlFramework.Templates;

namespace UrlFramework;

// A section is a part of a template that runs when its layout asks for it, and so writes at that place in the shared output.
public abstract partial class ActionTemplate
{
    /// <summary>The sections that this template has defined for its layout.</summary>
    internal Sections? DefinedSections { get; private set; }

    /// <summary>In a layout, whether the template that it wraps has this <c>@section</c>.</summary>
    /// <param name="name">The section's name, in any letter case.</param>
    public bool IsSectionDefined(string name) => InnerSections(name)?.Contains(name) == true;

    /// <summary>In a layout, writes a <c>@section</c> of the template that it wraps.</summary>
    /// <param name="name">The section's name, in any letter case.</param>
    /// <param name="required">Whether it is an error if there is no such section.</param>
    /// <returns>Empty HTML, as the section has been written; null if there is no such section.</returns>
    /// <exception cref="InvalidOperationException">A required section is missing, or the section has been rendered before.</exception>
    public async Task<HtmlString?> RenderSectionAsync(string name, bool required = true)
    {
        if (InnerSections(name)?.Take(name) is { } section)
        {
            await section();
            return HtmlString.Empty;
        }

        return !required ? null : throw new InvalidOperationException(
            $"The layout needs the section '{name}'. Add '@section {name} {{ }}' to the page, or render it with 'required: false'.");
    }

    /// <summary>As <see cref="RenderSectionAsync"/>, but it blocks while a section awaits.</summary>
    /// <inheritdoc cref="RenderSectionAsync"/>
    public HtmlString? RenderSection(string name, bool required = true) => RenderSectionAsync(name, required).GetAwaiter().GetResult();

    /// <summary>
    /// In a layout, leaves out a section of the template that it wraps. One that is neither rendered nor ignored is an error.
    /// </summary>
    /// <param name="name">The section's name, in any letter case.</param>
    public void IgnoreSection(string name) => InnerSections(name)?.MarkUsed(name);

    /// <summary>Keeps a <c>@section</c> for the layout.</summary>
    /// <param name="name">The section's name.</param>
    /// <param name="section">Writes it.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void DefineSection(string name, Func<Task> section)
    {
        DefinedSections ??= new Sections();
        DefinedSections.Add(name, section);
    }

    /// <summary>The form that Razor's editors compile.</summary>
    /// <inheritdoc cref="DefineSection(string, Func{Task})"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void DefineSection(string name, Func<object?, Task> section) => DefineSection(name, () => section(null));

    private Sections? InnerSections(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Body.Page is { } inner ? inner.Sections : throw new InvalidOperationException(
            $"Only a layout can use the section '{name}', and this template wraps no page.");
    }
}
