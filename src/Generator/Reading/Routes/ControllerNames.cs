using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>What a controller is called in URLs, in route names and among the helpers.</summary>
internal sealed class ControllerNames
{
    private readonly List<AttributeData> _conventions;

    public ControllerNames(ControllerScope scope)
    {
        _conventions = [.. scope.Attributes.Concat(scope.AssemblyAttributes).Where(static each => each.Is(Symbols.Ours, "UrlConventions"))];
        Style = (NamingStyle)(Convention("Naming") as int? ?? 0);
        Mvc = MvcController.Of(scope);
        HasMvcUrls = Mvc?.KeepsUrls == true;
        TrailingSlash = !HasMvcUrls && Convention("TrailingSlash") is not false;

        HelperName = Naming.WithoutSuffix(scope.Type.Name, "Controller");
        var given = scope.Type.GetAttributes().Find(Symbols.Ours, "ControllerName").Text();
        Name = given ?? Naming.Snake(HelperName);
        UrlName = scope.Attributes.Find(Symbols.Ours, "NamePrefix").Text() + (given ?? Spell(HelperName));

        if (scope.Attributes.Find(Symbols.Mvc, "Area").Text() is { Length: > 0 } area)
        {
            var isCSharpName = area.Any(char.IsUpper);
            Area = isCSharpName ? Naming.Snake(area) : area;
            UrlArea = isCSharpName ? Spell(area) : area;
            AreaHelperName = isCSharpName ? area : Naming.Pascal(area);
        }
    }

    public NamingStyle Style { get; }

    /// <summary>What MVC calls it; null unless it has been moved from there.</summary>
    public MvcController? Mvc { get; }

    /// <summary>Whether its URLs are the ones that MVC would give it.</summary>
    public bool HasMvcUrls { get; }

    public bool TrailingSlash { get; }

    public string Name { get; }

    public string UrlName { get; }

    public string HelperName { get; }

    public string? Area { get; }

    public string? UrlArea { get; }

    public string? AreaHelperName { get; }

    /// <summary>The names of one of its actions.</summary>
    public ActionName Of(IMethodSymbol method)
    {
        var attributes = method.AllAttributes();
        var helper = Naming.WithoutSuffix(method.Name, "Async");
        var given = attributes.Find(Symbols.Mvc, "ActionName").Text();
        var prefix = attributes.Find(Symbols.Ours, "NamePrefix").Text() ?? "";
        var spelled = prefix + (given ?? Spell(helper));
        var path = HasMvcUrls ? spelled : string.Join("/", Naming.Divide(spelled));
        return new ActionName(helper, given ?? Naming.Snake(helper), path, HasPrefix: prefix.Length > 0);
    }

    private string Spell(string name) => HasMvcUrls ? name : Naming.Spell(name, Style);

    private object? Convention(string name) =>
        _conventions.Select(each => each.Named(name)).FirstOrDefault(static value => value is not null);
}

/// <summary>What an action is called.</summary>
/// <param name="Helper">Its helper's name.</param>
/// <param name="Name">Its name in route names and templates.</param>
/// <param name="Path">Its name as URLs spell it.</param>
/// <param name="HasPrefix">Whether <c>[NamePrefix]</c> puts something before that.</param>
internal sealed record ActionName(string Helper, string Name, string Path, bool HasPrefix)
{
    /// <summary>Whether it has a name that stands for a URL of its own, as <c>index</c> does.</summary>
    public bool Is(string name) => !HasPrefix && Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>What it would be in a resource; null unless it is one of the seven that resources know.</summary>
    public ResourceAction? InResource => HasPrefix ? null : ResourceAction.Named(Name);
}
