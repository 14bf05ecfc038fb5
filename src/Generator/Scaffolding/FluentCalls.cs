using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>A call of EF Core's model builder.</summary>
/// <param name="Name">The method, such as <c>IsRowVersion</c>.</param>
/// <param name="Owner">The type that it is about.</param>
/// <param name="Members">The members that it is about.</param>
internal sealed record FluentCall(string Name, ITypeSymbol Owner, List<string> Members)
{
    /// <summary>For a foreign key, the owner's navigation, if it has one.</summary>
    public string? Navigation { get; init; }

    /// <summary>For a foreign key, the entity that it leads to.</summary>
    public ITypeSymbol? Principal { get; init; }
}

/// <summary>The calls of the model builder in a project's source, but for those in another context.</summary>
internal sealed class FluentCalls
{
    private static readonly string[] s_aboutType = ["Entity", "HasNoKey"];
    private static readonly string[] s_selecting = ["HasKey", "Ignore", "OwnsOne", "OwnsMany", "ComplexProperty", "HasForeignKey"];
    private static readonly string[] s_following =
        ["IsRowVersion", "IsConcurrencyToken", "IsUnique", "ValueGeneratedNever", "ValueGeneratedOnAdd", "HasComputedColumnSql"];

    private readonly List<FluentCall> _calls = [];

    public FluentCalls(Compilation compilation, INamedTypeSymbol context)
    {
        HashSet<string> known = [.. s_aboutType, .. s_selecting, .. s_following];
        foreach (var tree in compilation.SyntaxTrees)
        {
            var model = compilation.GetSemanticModel(tree);
            _calls.AddRange(tree.GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
                .Where(call => known.Contains(NameOf(call)) && AppliesTo(context, model, call))
                .Select(call => Read(model, call))
                .OfType<FluentCall>());
        }
    }

    public IEnumerable<ITypeSymbol> Entities => _calls.Where(static call => call.Name == "Entity").Select(static call => call.Owner);

    /// <summary>The calls of one method that are about a type or one of its base classes.</summary>
    public IEnumerable<FluentCall> Of(string name, ITypeSymbol type) =>
        _calls.Where(call => call.Name == name && type.Lineage().Any(owner => Database.AreSame(owner, call.Owner)));

    /// <summary>Whether a method is called for one member alone.</summary>
    public bool Has(string name, ITypeSymbol type, IPropertySymbol property) =>
        Of(name, type).Any(call => call.Members is [var only] && only == property.Name);

    private static string NameOf(InvocationExpressionSyntax call) =>
        (call.Expression as MemberAccessExpressionSyntax)?.Name.Identifier.ValueText ?? "";

    private static bool AppliesTo(INamedTypeSymbol context, SemanticModel model, InvocationExpressionSyntax call)
    {
        var caller = model.GetEnclosingSymbol(call.SpanStart)?.ContainingType;
        var isInOtherContext = caller.Inherits(Database.Space, "DbContext") && !context.Lineage().Any(own => Database.AreSame(own, caller));
        var isSwitchedOff = call.ArgumentList.Arguments is [{ Expression: LiteralExpressionSyntax { Token.Value: false } }];
        return !isInOtherContext && !isSwitchedOff;
    }

    private static FluentCall? Read(SemanticModel model, InvocationExpressionSyntax call)
    {
        if (model.GetSymbolInfo(call).Symbol is not IMethodSymbol method || !method.ContainingType.IsBelow(Database.Space))
        {
            return null;
        }

        if (s_aboutType.Contains(method.Name))
        {
            return method.TypeArguments.Concat(method.ContainingType.TypeArguments).FirstOrDefault() is { } type
                ? new FluentCall(method.Name, type, [])
                : null;
        }

        var selector = s_selecting.Contains(method.Name) ? call : Before(call, "Property", "HasIndex").FirstOrDefault();
        if (selector is null || Selected(model, selector) is not { } selected)
        {
            return null;
        }

        var navigation = Before(call, "HasOne", "WithOne").Select(side => Selected(model, side))
            .FirstOrDefault(side => Database.AreSame(side?.Owner, selected.Owner));
        var principal = method.ContainingType.TypeArguments.FirstOrDefault(side => !Database.AreSame(side, selected.Owner));
        return selected with
        {
            Name = method.Name,
            Navigation = navigation?.Members.FirstOrDefault(),
            Principal = principal ?? selected.Owner,
        };
    }

    /// <summary>The calls with one of these names that come earlier in the same chain, the nearest first.</summary>
    private static IEnumerable<InvocationExpressionSyntax> Before(InvocationExpressionSyntax call, params string[] names)
    {
        while (call.Expression is MemberAccessExpressionSyntax { Expression: InvocationExpressionSyntax earlier })
        {
            call = earlier;
            if (names.Contains(NameOf(call)))
            {
                yield return call;
            }
        }
    }

    /// <summary>The members that a call selects, by a lambda or by their names.</summary>
    private static FluentCall? Selected(SemanticModel model, InvocationExpressionSyntax call)
    {
        var arguments = call.ArgumentList.Arguments.Select(static argument => argument.Expression).ToList();
        if (arguments is [LambdaExpressionSyntax lambda, ..]
            && model.GetSymbolInfo(lambda).Symbol is IMethodSymbol { Parameters: [var entity] })
        {
            var members = lambda.Body.DescendantNodesAndSelf().OfType<MemberAccessExpressionSyntax>()
                .Select(access => model.GetSymbolInfo(access).Symbol).OfType<IPropertySymbol>().ToList();

            // A configuration that is generic holds for the base class that declares the member.
            var owner = entity.Type is ITypeParameterSymbol ? members.FirstOrDefault()?.ContainingType : entity.Type;
            return owner is null ? null : new FluentCall(NameOf(call), owner, [.. members.Select(static member => member.Name)]);
        }

        List<string> names = [.. arguments.Select(argument => model.GetConstantValue(argument).Value).OfType<string>()];
        return model.GetTypeInfo(((MemberAccessExpressionSyntax)call.Expression).Expression).Type
            is INamedTypeSymbol { TypeArguments: [.., var configured] }
            ? new FluentCall(NameOf(call), configured, names)
            : null;
    }
}
