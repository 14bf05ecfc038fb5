using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes the types that can be nothing but services. A class that could also be a model is decided at run time.</summary>
internal static class ServiceTypes
{
    public static bool IsService(ShapeReader shapes, ITypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Interface)
        {
            return !ShapeReader.IsFile(type) && Collections.ItemOf(type) is null;
        }

        if (type.TypeKind != TypeKind.Class || type.IsRecord || shapes.Read(type) is not ModelShape model)
        {
            return false;
        }

        if (type.Lineage().Any(IsPlatformService))
        {
            return true;
        }

        var draft = shapes.Graph.Draft(model);
        var hasNoData = draft.Flaws.Exists(static flaw => flaw.Cause == BindingCause.NothingToBind);
        return hasNoData || (draft.Members.Exists(member => IsInjected(shapes, member)) && !draft.Members.Exists(IsDataToConstruct));
    }

    // A container supplies no string or number, so a class whose constructor requires one is a faulty model, not a service.
    private static bool IsDataToConstruct(MemberDraft draft) =>
        draft.Member is { Access: MemberAccess.Constructor, Field: { Shape: SimpleShape, HasDefault: false } };

    private static bool IsPlatformService(INamedTypeSymbol type) => type.Name switch
    {
        "DbContext" => type.IsIn("Microsoft.EntityFrameworkCore"),
        "UserManager" or "SignInManager" or "RoleManager" => type.IsIn("Microsoft.AspNetCore.Identity"),
        "LinkGenerator" => type.IsIn("Microsoft.AspNetCore.Routing"),
        "HybridCache" => type.IsIn("Microsoft.Extensions.Caching.Hybrid"),
        "HttpClient" => type.IsIn("System.Net.Http"),
        "TimeProvider" => type.IsIn("System"),
        _ => false,
    };

    /// <summary>Whether it is a parameter of the constructor that no request could give, and that a container could.</summary>
    private static bool IsInjected(ShapeReader shapes, MemberDraft draft) =>
        draft is { Fallback: null, Member: { Access: MemberAccess.Constructor, Field.Shape: var shape } }
        && shapes.Graph.FlawOf(shape)?.Cause is BindingCause.NotConcrete or BindingCause.NothingToBind or BindingCause.MemberNotMade;
}
