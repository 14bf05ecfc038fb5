using Microsoft.Extensions.Localization;

namespace UrlFramework;

/// <summary>The settings given to <c>AddUrlFramework</c>.</summary>
public sealed class UrlFrameworkOptions
{
    /// <summary>Renderers for more media types. <c>[AutoAction]</c> offers them after the built-in ones.</summary>
    public IList<IRenderer> Renderers { get; } = [];

    /// <summary>Origins, such as <c>https://pay.example</c>, whose pages may send requests that change data.</summary>
    public IList<string> TrustedOrigins { get; } = [];

    /// <summary>Whether a POST with <c>_method=PUT</c>, <c>PATCH</c> or <c>DELETE</c> in its query is routed as that method.</summary>
    public bool MethodOverride { get; set; }

    /// <summary>Whether a <c>string?</c> that a form or a query leaves empty, or fills with white space, is null, as in MVC.</summary>
    public bool BlankIsNull { get; set; }

    /// <summary>What guards ask of a user, and where they send an anonymous one.</summary>
    public GuardOptions Guards => field ??= new();

    /// <summary>Where flash messages wait between requests.</summary>
    public FlashOptions Flash => field ??= new();

    /// <summary>How much input is accepted.</summary>
    public BindingLimits Limits => field ??= new();

    /// <summary>Gives the localizer for labels, validation messages and binding's own. Their English texts are its keys.</summary>
    public Func<IServiceProvider, IStringLocalizer>? Localizer { get; set; }
}
