using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks the types that are serialized: UF009 and UF010.</summary>
internal sealed class DataChecks(Compilation compilation, AnalyzerConfigOptionsProvider options, ProjectSource project)
{
    private const int MaxDepth = 24;

    private static readonly string[] s_secrets = ["password", "passwd", "passphrase", "secret", "token", "api_key", "private_key"];

    // The types of the runtime's own context.
    private static readonly HashSet<string> s_common =
    [
        "object", "string", "bool", "char", "byte", "sbyte", "short", "ushort", "int", "uint", "long", "ulong", "float", "double", "decimal",
        "Guid", "DateTime", "DateTimeOffset", "DateOnly", "TimeOnly", "TimeSpan", "Uri", "JsonElement", "JsonNode", "JsonObject", "JsonArray",
        "byte[]", "string[]", "int[]", "object[]", "List<string>", "List<int>", "List<object>", "Dictionary<string, object>", "Dictionary<string, string>",
        "ProblemDetails", "HttpValidationProblemDetails", "ViewValues", "dynamic",
    ];

    private readonly bool _trims = options.IsOn("EnableAotAnalyzer") || options.IsOn("EnableTrimAnalyzer");

    private HashSet<string> Registered => field ??= ReadContexts();

    public IEnumerable<Finding> CheckAction(ControllerSource controller, ActionSource action)
    {
        var flags = action.Model.Flags;
        var isData = flags.IndexOfAny([TableFlags.Json, TableFlags.Yaml, TableFlags.Text, TableFlags.Auto]) >= 0;
        return isData && action.Result.Model is { } model ? Check(model, flags.Contains(TableFlags.Auto), controller.At(action)) : [];
    }

    public IEnumerable<Finding> CheckInputs(ControllerSource controller) =>
        !_trims ? [] : controller.Scope.Shapes.Serialized.SelectMany(type => Check(type, false, type.Source(compilation) ?? controller.Scope.At(controller.Scope.Type)));

    public IEnumerable<Finding> Check(ITypeSymbol type, bool clientChooses, Location location)
    {
        type = type.Underlying();
        if (_trims && !IsRegistered(type))
        {
            var name = type.WithNullableAnnotation(NullableAnnotation.NotAnnotated).Short();
            yield return type.Mentioned().Any(static part => part.IsAnonymousType)
                ? new Finding(Rules.NoJsonContext, location, "An anonymous type cannot be serialized after trimming or under Native AOT. Declare a record, and add it to a JsonSerializerContext.")
                : new Finding(
                    Rules.NoJsonContext,
                    location,
                    $"'{name}' is in no JsonSerializerContext, so it cannot be serialized after trimming or under Native AOT. Add [JsonSerializable(typeof({name}))] to one.",
                    (FixKeys.JsonType, new CodeText(compilation).CanName(type) ? CodeText.Plain(type) : null),
                    (FixKeys.JsonContexts, string.Join(" ", project.JsonContexts.Select(DocumentationCommentId.CreateDeclarationId))));
        }

        if (clientChooses && Reachable(type, new(SymbolEqualityComparer.Default), 0).SelectMany(Members).FirstOrDefault(IsSecret) is { } secret)
        {
            yield return new Finding(
                Rules.ExposedSecret,
                location,
                $"A client can ask for this model as JSON, which shows '{secret.ContainingType.Name}.{secret.Name}' even if the page does not. Mark it [JsonIgnore], or return a type without it.");
        }
    }

    private static bool IsSecret(IPropertySymbol property) =>
        !(property.Type.IsValueType && property.Type.Underlying() is { SpecialType: not SpecialType.None } or { TypeKind: TypeKind.Enum } or { Name: "DateTimeOffset" or "DateOnly" or "TimeSpan" })
        && $"_{Naming.Snake(property.Name)}_" is var words
        && s_secrets.Any(secret => words.Contains($"_{secret}_") || words.Contains($"_{secret}s_"));

    private static bool IsPlatform(ITypeSymbol type) => RootNamespace(type) == "System";

    private static string? RootNamespace(ITypeSymbol type) => type.ContainingNamespace?.ToDisplayString().Split('.')[0];

    private static IEnumerable<IPropertySymbol> Members(ITypeSymbol type) => IsPlatform(type) || Collections.ItemOf(type) is not null
        ? []
        : type.PublicProperties().Where(static property => property.GetMethod is not null
            && !(property.GetAttributes().Find(Symbols.Json, "JsonIgnore") is { } ignore && ignore.Named("Condition") is null or 1 or 4));

    /// <summary>A type and all that serializing it may serialize.</summary>
    private static HashSet<ITypeSymbol> Reachable(ITypeSymbol type, HashSet<ITypeSymbol> found, int depth)
    {
        type = type.Underlying();
        if (depth < MaxDepth && found.Count < 20_000 && found.Add(type))
        {
            var derived = type.GetAttributes().TypesIn(Symbols.Json, "JsonDerivedType");
            var held = Collections.ItemOf(type) is { } item ? [item] : IsPlatform(type) ? (type as INamedTypeSymbol)?.TypeArguments ?? [] : Members(type).Select(static property => property.Type);
            foreach (var next in held.Concat(derived))
            {
                Reachable(next, found, depth + 1);
            }
        }

        return found;
    }

    private bool IsRegistered(ITypeSymbol type) =>
        type.IsUnresolved() || type.IsOpen()
        || (type.Mentioned().All(static part => RootNamespace(part) is "System" or "Microsoft" or Symbols.Ours) && s_common.Contains(type.Short().Replace("?", "")))
        || Registered.Contains(CodeText.Plain(type));

    private HashSet<string> ReadContexts()
    {
        var libraries = LibraryReader.Candidates(compilation).Where(static assembly => LibraryReader.Tables(assembly).Any()).SelectMany(static assembly => assembly.GlobalNamespace.AllTypes());
        HashSet<ITypeSymbol> found = new(SymbolEqualityComparer.Default);
        foreach (var root in project.JsonContexts.Concat(libraries.Where(static type => type.BaseType.Is(Symbols.Json, "JsonSerializerContext"))).SelectMany(JsonContexts.Roots))
        {
            Reachable(root, found, 0);
        }

        return [.. found.Select(CodeText.Plain)];
    }
}
