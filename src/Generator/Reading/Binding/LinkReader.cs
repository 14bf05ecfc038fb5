using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out the parameters of an action's helper.</summary>
internal static class LinkReader
{
    public static List<LinkParameterModel> Read(ControllerScope scope, List<ActionParameter> parameters, List<RouteModel> routes, out bool isPublic)
    {
        // A model is in the query if it says so, or if the action takes nothing but GET.
        var onlyGet = routes.Count > 0 && routes.TrueForAll(static route => route.Methods.Count > 0 && route.Methods.All(static method => method is "GET" or "HEAD"));
        var linked = parameters.FindAll(parameter => parameter.Source is ParameterSource.Undecided or ParameterSource.Path or ParameterSource.Query
            || (parameter.Source == ParameterSource.Auto && onlyGet)
            || (parameter.Source == ParameterSource.Faulty && parameter.Simple is not null && scope.Code.CanName(parameter.Type)));
        isPublic = linked.SelectMany(static parameter => parameter.Type.Mentioned()).All(static type => type.DeclaredAccessibility == Accessibility.Public);

        List<LinkParameterModel> links = [.. Consumed(parameters, routes, linked), .. linked.Select(parameter => Own(scope, parameter))];

        // C# allows a default only where all that follow can be left out too.
        var canDefault = true;
        for (var i = links.Count - 1; i >= 0; i--)
        {
            var isParams = links[i].IsParams && i == links.Count - 1;
            canDefault &= isParams || links[i].DefaultCode is not null;
            links[i] = links[i] with { DefaultCode = canDefault && !isParams ? links[i].DefaultCode : null, IsParams = isParams };
        }

        return links;
    }

    /// <summary>The parameters of prefixes that the action does not declare. Their constraints give their types.</summary>
    private static IEnumerable<LinkParameterModel> Consumed(List<ActionParameter> parameters, List<RouteModel> routes, List<ActionParameter> linked)
    {
        HashSet<string> names = [.. linked.Select(static parameter => parameter.Symbol.Name)];
        var consumed = routes.SelectMany(static route => route.Parameters).Where(part => !parameters.Exists(parameter => parameter.CanBeInPath && parameter.Is(part.Text)));
        foreach (var uses in consumed.GroupBy(static part => part.Text, StringComparer.OrdinalIgnoreCase))
        {
            var types = uses.Select(TypeByConstraint).Distinct().ToList();
            var (typeName, type) = types.Count == 1 ? types[0] : ("string", SimpleType.Text);
            var isNullable = uses.Any(static part => part.IsOptional || part.Default is not null) || !routes.TrueForAll(route => route.Carries(uses.Key));
            var name = CSharp.Sanitize(uses.Key);
            while (!names.Add(name))
            {
                name += "_";
            }

            var annotated = typeName + (isNullable ? "?" : "");
            var flags = isNullable ? $"{TableFlags.Nullable}{TableFlags.Optional}" : "";
            yield return new LinkParameterModel(name, uses.Key, flags, type, annotated, isNullable ? "null" : null, "", false, false, type.IsText ? typeName : annotated);
        }
    }

    private static (string TypeName, SimpleType Type) TypeByConstraint(Part part)
    {
        bool Has(string constraint) => part.Constraints.Contains(constraint, StringComparer.OrdinalIgnoreCase);
        return Has("int") ? ("int", new("int"))
            : Has("long") ? ("long", new("long"))
            : Has("bool") ? ("bool", new("bool", $"{CSharp.Runtime}.Codecs.Boolean"))
            : Has("guid") ? ("global::System.Guid", new("guid", $"{CSharp.Runtime}.Codecs.Uuid"))
            : ("string", SimpleType.Text);
    }

    private static LinkParameterModel Own(ControllerScope scope, ActionParameter parameter)
    {
        var (symbol, code) = (parameter.Symbol, scope.Code);
        var isQuery = !parameter.CanBeInPath;
        if (parameter.Simple is null)
        {
            var model = code.Type(parameter.Type.Underlying());
            var flags = $"{TableFlags.Query}{TableFlags.Model}{TableFlags.Nullable}{TableFlags.Optional}";
            return new(symbol.Name, parameter.Key, flags, null, model + "?", "null", "", false, false, parameter.Type.IsValueType ? model + "?" : model);
        }

        var value = symbol.HasExplicitDefaultValue ? symbol.ExplicitDefaultValue : null;
        var isNullable = isQuery ? symbol.Type.MayBeNull() : symbol.Type.IsNullable();
        var isZero = value is null && symbol.IsOptional && symbol.Type.IsValueType && !isNullable && !parameter.IsList;
        (char Flag, bool Holds)[] facts =
        [
            (TableFlags.Query, isQuery),
            (TableFlags.List, parameter.IsList),
            (TableFlags.Nullable, isNullable),
            (TableFlags.Optional, isNullable || parameter.IsOptional),
            (TableFlags.DefaultIsText, value is not null),
            (TableFlags.DefaultIsZero, isZero),
        ];
        var fallback = value is DateTime ? null : code.Default(symbol) ?? (symbol.Type.IsNullable() ? "null" : null);
        return new(
            symbol.Name,
            parameter.Key,
            new string([.. facts.Where(static fact => fact.Holds).Select(static fact => fact.Flag)]),
            parameter.Simple,
            code.Annotated(symbol.Type),
            fallback,
            value is null ? "" : CodeText.AsText(symbol.Type, value),
            symbol.IsParams,
            symbol.Type.IsRefLikeType,
            code.Type(symbol.Type));
    }
}
