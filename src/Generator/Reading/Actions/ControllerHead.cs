using Microsoft.CodeAnalysis;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>The first stage of reading a controller: what its actions are called, and how their results are rendered.</summary>
/// <remarks>
/// It leaves out parameters, routes and metadata, which are most of the work and which the analyzers seldom need. Each part is read
/// when it is first asked for, from any thread.
/// </remarks>
internal sealed class ControllerHead
{
    // Reading the URLs adds faults to the scope, so only one thread may do it.
    private readonly Lazy<ControllerUrls> _urls;

    public ControllerHead(ControllerScope scope)
    {
        Scope = scope;
        Methods = [.. ActionMethods.Meant(scope.Type).Select(method => new ActionHead(this, method))];
        _urls = new(() => new ControllerUrls(scope));
    }

    public ControllerScope Scope { get; }

    public ControllerUrls Urls => _urls.Value;

    /// <summary>The methods that are meant as actions, including any that get no URL.</summary>
    public List<ActionHead> Methods { get; }

    public IEnumerable<ActionHead> Actions => Methods.Where(static method => method.HasUrl);

    public AttributeData? TemplateOptions => Scope.Attributes.Find(Symbols.Ours, "TemplateOptions");

    /// <summary>The extension of its templates, in lower case and without a dot.</summary>
    public string TemplateExtension
    {
        get
        {
            var given = (TemplateOptions.Named("Extension") as string)?.TrimStart('.');
            return string.IsNullOrEmpty(given) ? TemplateNames.RazorExtension : given!.ToLowerInvariant();
        }
    }
}
