using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out the parameters of an action's helper.</summary>
internal static class LinkReader
{
    private static readonly TypeRef s_guid = new(TypeRefKind.Named, "Guid") { Namespace = "System", IsValueType = true };

    private static readonly SimpleShape[] s_constraints =
    [
        new(TypeRef.Struct("int"), SimpleKind.Integer, new("int")),
        new(TypeRef.Struct("long"), SimpleKind.Integer, new("long")),
        new(TypeRef.Struct("bool"), SimpleKind.Boolean, new("bool")),
        new(s_guid, SimpleKind.Guid, new("guid")),
    ];

    public static List<LinkParameter> Read(
        ControllerScope scope, List<ActionParameter> parameters, List<RouteModel> routes, out bool isPublic)
    {
        var takesOnlyGet = routes.Count > 0 && routes.TrueForAll(TakesOnlyGet);
        var linked = parameters.FindAll(parameter => parameter.Source switch
        {
            ParameterSource.Undecided or ParameterSource.Path or ParameterSource.Query => true,
            ParameterSource.Auto => takesOnlyGet,
            ParameterSource.Faulty => parameter.Simple is not null && scope.Types.CanName(parameter.Type),
            _ => false,
        });
        isPublic = linked.SelectMany(static parameter => parameter.Type.Mentioned())
            .All(static type => type.DeclaredAccessibility == Accessibility.Public);

        List<LinkParameter> links = [.. Consumed(parameters, routes, linked), .. linked.Select(parameter => Own(scope, parameter))];
        return AsCSharpAllows(links);
    }

    private static bool TakesOnlyGet(RouteModel route) =>
        route.Methods.Count > 0 && route.Methods.All(static method => method is "GET" or "HEAD");

    /// <summary>Keeps <c>params</c> on the last parameter alone, and a default only where all that follow can be left out too.</summary>
    private static List<LinkParameter> AsCSharpAllows(List<LinkParameter> links)
    {
        var spread = links is [.., { IsParams: true }] ? links.Count - 1 : links.Count;
        var lastRequired = links.GetRange(0, spread).FindLastIndex(static link => link.Default is null);
        bool KeepsDefault(int position) => position > lastRequired && position < spread;
        return [.. links.Select((link, i) => link with { IsParams = i == spread, Default = KeepsDefault(i) ? link.Default : null })];
    }

    /// <summary>The parameters of prefixes that the action does not declare. Their constraints give their types.</summary>
    private static IEnumerable<LinkParameter> Consumed(
        List<ActionParameter> parameters, List<RouteModel> routes, List<ActionParameter> linked)
    {
        HashSet<string> names = [.. linked.Select(static parameter => parameter.Symbol.Name)];
        var consumed = routes.SelectMany(static route => route.Parameters)
            .Where(part => !parameters.Exists(parameter => parameter.CanBeInPath && parameter.Is(part.Text)));
        foreach (var uses in consumed.GroupBy(static part => part.Text, StringComparer.OrdinalIgnoreCase))
        {
            var shape = uses.Select(ShapeByConstraint).Distinct().ToList() is [var agreed] ? agreed : SimpleShape.Text;
            var isOptional = uses.Any(static part => part.IsOptional || part.Default is not null)
                || !routes.TrueForAll(route => route.Carries(uses.Key));
            yield return new LinkParameter
            {
                Name = FreeName(uses.Key, names),
                Key = uses.Key,
                Flags = isOptional ? $"{TableFlags.Nullable}{TableFlags.Optional}" : "",
                Simple = shape,
                Type = isOptional ? shape.Type.OrNull() : shape.Type,
                Default = isOptional ? Constant.Null : null,
            };
        }
    }

    private static string FreeName(string key, HashSet<string> taken)
    {
        var name = Identifiers.Sanitize(key);
        while (!taken.Add(name))
        {
            name += "_";
        }

        return name;
    }

    private static SimpleShape ShapeByConstraint(Part part) =>
        Array.Find(s_constraints, shape => part.Constraints.Contains(shape.Rule.Key, StringComparer.OrdinalIgnoreCase)) ?? SimpleShape.Text;

    private static LinkParameter Own(ControllerScope scope, ActionParameter parameter)
    {
        var symbol = parameter.Symbol;
        if (parameter.SimpleShape is not { } simple)
        {
            return new LinkParameter
            {
                Name = symbol.Name,
                Key = parameter.Key,
                Flags = $"{TableFlags.Query}{TableFlags.Model}{TableFlags.Nullable}{TableFlags.Optional}",
                Simple = null,
                Type = scope.Types.Read(parameter.Type).OrNull(),
                Default = Constant.Null,
            };
        }

        var type = parameter.Type.Underlying();
        var linkedType = parameter.IsList ? Collections.ItemOf(type)!.Underlying() : type;
        if (simple.Kind == SimpleKind.TryParse && !OwnMethods.WritesItself(linkedType))
        {
            scope.Warn(parameter, [new Flaw(BindingCause.NoTextForLinks, linkedType.Short())]);
        }

        var value = symbol.HasExplicitDefaultValue ? symbol.ExplicitDefaultValue : null;
        var fallback = scope.Types.Default(symbol) ?? (symbol.Type.IsNullable() ? Constant.Null : null);
        return new LinkParameter
        {
            Name = symbol.Name,
            Key = parameter.Key,
            Flags = FlagsOf(parameter, hasDefaultText: value is not null),
            Simple = simple,
            Type = scope.Types.Read(symbol.Type),

            // C# has no literal for a date.
            Default = value is DateTime ? null : fallback,
            DefaultText = value is null ? "" : ConstantReader.AsText(symbol.Type, value),
            IsParams = symbol.IsParams,
            IsSpan = symbol.Type.IsRefLikeType,
        };
    }

    private static string FlagsOf(ActionParameter parameter, bool hasDefaultText)
    {
        var (symbol, isQuery) = (parameter.Symbol, !parameter.CanBeInPath);
        var isNullable = isQuery ? symbol.Type.MayBeNull() : symbol.Type.IsNullable();
        var isPlainStruct = symbol.Type.IsValueType && !isNullable && !parameter.IsList;
        return Flags.Of(
            (TableFlags.Query, isQuery),
            (TableFlags.List, parameter.IsList),
            (TableFlags.Nullable, isNullable),
            (TableFlags.Optional, isNullable || parameter.IsOptional),
            (TableFlags.DefaultIsText, hasDefaultText),
            (TableFlags.DefaultIsZero, symbol.IsOptional && !hasDefaultText && isPlainStruct));
    }
}
