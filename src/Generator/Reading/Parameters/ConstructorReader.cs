using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out how a controller is made for a request.</summary>
internal static class ConstructorReader
{
    /// <summary>How it is made; null after reporting that it cannot be.</summary>
    public static ControllerCreation? Read(ControllerScope scope)
    {
        var candidates = Candidates(scope);
        if (candidates is not [var chosen])
        {
            return Fail(scope, candidates.Count == 0 ? CreationCause.NoConstructor : CreationCause.SeveralConstructors, scope.Type);
        }

        if (chosen.Parameters.Any(static parameter => parameter.Type.IsUnresolved()))
        {
            scope.FailQuietly();
            return null;
        }

        if (chosen.Parameters.FirstOrDefault(parameter => !CanBeService(scope.Types, parameter)) is { } odd)
        {
            return Fail(scope, CreationCause.NotAService, odd);
        }

        var required = scope.Lineage.SelectMany(static owner => owner.GetMembers()).FirstOrDefault(ModelMembers.IsRequired);
        if (required is not null && !chosen.SetsRequiredMembers())
        {
            return Fail(scope, CreationCause.RequiredMember, required);
        }

        var services = chosen.Parameters.Select(parameter => ParameterReader.Service(scope.Types, parameter, parameter.GetAttributes()));
        return new ControllerCreation(scope.Types.Read(scope.Type).NotNull(), [.. services], UseWarnings.Of(chosen));
    }

    /// <summary>The longest constructors: of the marked ones, else of the public ones, else of all that generated code can call.</summary>
    private static List<IMethodSymbol> Candidates(ControllerScope scope)
    {
        var usable = scope.Type.InstanceConstructors.Where(scope.Types.CanUse).ToList();
        List<IMethodSymbol>[] ranks =
        [
            usable.FindAll(static constructor => constructor.GetAttributes().Has(Symbols.Services, "ActivatorUtilitiesConstructor")),
            usable.FindAll(static constructor => constructor.DeclaredAccessibility == Accessibility.Public),
        ];
        var best = Array.Find(ranks, static rank => rank.Count > 0) ?? usable;
        return best.FindAll(constructor => constructor.Parameters.Length == best.Max(static other => other.Parameters.Length));
    }

    private static bool CanBeService(TypeReader types, IParameterSymbol parameter)
    {
        var type = parameter.Type;
        if (parameter.RefKind is not (RefKind.None or RefKind.In) || type.IsRefLikeType || !types.CanName(type))
        {
            return false;
        }

        var isNeverRegistered = type.IsValueType || type.SpecialType == SpecialType.System_String || type.Is(Symbols.Http, "HttpContext");
        return !isNeverRegistered || parameter.IsOptional || parameter.GetAttributes().Has(Symbols.Services, "FromKeyedServices");
    }

    private static ControllerCreation? Fail(ControllerScope scope, CreationCause cause, ISymbol at)
    {
        scope.Fail(new Fault(cause, scope.PlaceOf(at), scope.Type.Name, at.Name));
        return null;
    }
}
