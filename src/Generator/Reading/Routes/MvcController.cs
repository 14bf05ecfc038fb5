using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>What MVC calls a controller that derives from <c>MvcActionController</c>, and its actions.</summary>
internal sealed class MvcController
{
    private static readonly TypeRef s_metadata = new(TypeRefKind.Named, "MvcAction") { Namespace = "UrlFramework.Infrastructure" };
    private static readonly TypeRef s_texts = new(TypeRefKind.Array, "") { Arguments = [TypeRef.String], Rank = 1 };

    private readonly ControllerScope _scope;

    private MvcController(ControllerScope scope) => _scope = scope;

    public string Name => Naming.WithoutSuffix(_scope.Type.Name, "Controller");

    public string? Area => _scope.Attributes.Find(Symbols.Mvc, "Area").Text() is { Length: > 0 } area ? area : null;

    /// <summary>Whether it has MVC's URLs. It leaves them by asking for ours.</summary>
    public bool KeepsUrls => !_scope.Attributes.Has(Symbols.Ours, "Resource") && !_scope.Attributes.Has(Symbols.Ours, "UrlConventions");

    /// <summary>Null for any other controller.</summary>
    public static MvcController? Of(ControllerScope scope) => scope.Type.Inherits(Symbols.Ours, "MvcActionController") ? new(scope) : null;

    public static string NameOf(IMethodSymbol action) =>
        action.AllAttributes().Find(Symbols.Mvc, "ActionName").Text() ?? Naming.WithoutSuffix(action.Name, "Async");

    /// <summary>The endpoint metadata through which the runtime reaches MVC.</summary>
    public AttributeModel Metadata(IMethodSymbol action, bool hasDefaultRoute, List<ActionParameter> parameters)
    {
        var simple = parameters.Where(static parameter => parameter.SimpleShape is not null && parameter.Source != ParameterSource.Header);
        EquatableArray<Constant> arguments =
        [
            new TypeConstant(_scope.Types.Read(_scope.Type)),
            Area is null ? Constant.Null : new PrimitiveConstant(Area),
            new PrimitiveConstant(Name),
            new PrimitiveConstant(NameOf(action)),
            new PrimitiveConstant(hasDefaultRoute),
            new ArrayConstant(s_texts, [.. simple.Select(static parameter => new PrimitiveConstant(parameter.Key))]),
        ];
        return new AttributeModel(s_metadata, arguments, [], []);
    }
}
