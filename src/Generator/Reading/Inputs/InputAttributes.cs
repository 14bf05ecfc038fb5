using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds the attributes of parameters, models and members that would not do here what they do in MVC.</summary>
internal static class InputAttributes
{
    public const string ComponentModel = "System.ComponentModel";
    public const string MvcValidation = Symbols.Binding + ".Validation";

    private const string HttpMetadata = Symbols.Http + ".Metadata";

    // Of the platform's attributes for the web, only these and their subclasses mean something on an input.
    private static readonly HashSet<string> s_onAny =
        ["BindAttribute", "BindingBehaviorAttribute", "ModelMetadataTypeAttribute", "ValidateNeverAttribute"];

    private static readonly HashSet<string> s_onValues =
    [
        "AsParametersAttribute", "BindPropertyAttribute", "FromBodyAttribute", "FromFormAttribute", "FromHeaderAttribute",
        "FromQueryAttribute", "FromRouteAttribute", "FromServicesAttribute", "HiddenInputAttribute", "ModelBinderAttribute",
    ];

    public static bool IsValidator(AttributeData attribute) =>
        attribute.AttributeClass.Inherits(Symbols.Annotations, "ValidationAttribute");

    public static bool IsJsonConverter(AttributeData attribute) =>
        attribute.AttributeClass.Inherits(Symbols.Json, "JsonConverterAttribute");

    /// <summary>Whether an attribute is of the given class or of one that derives from it.</summary>
    public static bool CountsAs(this AttributeData attribute, string space, string name) =>
        attribute.AttributeClass.Inherits(space, name + "Attribute");

    /// <summary>The source that an attribute names, if it does.</summary>
    public static ParameterSource? SourceOf(AttributeData attribute) => attribute.AttributeClass switch
    {
        _ when attribute.CountsAs(Symbols.Services, "FromKeyedServices") => ParameterSource.Given,
        var type when type.Implements(HttpMetadata, "IFromServiceMetadata") => ParameterSource.Given,
        var type when type.Implements(HttpMetadata, "IFromRouteMetadata") => ParameterSource.Path,
        var type when type.Implements(HttpMetadata, "IFromQueryMetadata") => ParameterSource.Query,
        var type when type.Implements(HttpMetadata, "IFromHeaderMetadata") => ParameterSource.Header,
        var type when type.Implements(HttpMetadata, "IFromFormMetadata") => ParameterSource.Form,
        var type when type.Implements(HttpMetadata, "IFromBodyMetadata") => ParameterSource.Json,
        _ => null,
    };

    /// <summary>What is wrong with the attributes of one declaration.</summary>
    /// <param name="types">The reader of types.</param>
    /// <param name="attributes">The attributes.</param>
    /// <param name="owner">The declaration's name, for messages.</param>
    /// <param name="isClass">Whether it is a model's class, and not a parameter or a member.</param>
    public static List<Flaw> Check(TypeReader types, IEnumerable<AttributeData> attributes, string owner, bool isClass = false)
    {
        List<Flaw> flaws = [];
        foreach (var attribute in attributes)
        {
            if (CauseOf(types, attribute, isClass) is { } cause)
            {
                flaws.Add(new Flaw(cause, attribute.ShortName(), owner) { Location = attribute.Source(types.Compilation) });
            }
        }

        return flaws;
    }

    private static BindingCause? CauseOf(TypeReader types, AttributeData attribute, bool isClass) => attribute.AttributeClass switch
    {
        null or { TypeKind: TypeKind.Error } => null,
        _ when NamesModelBinder(attribute) => BindingCause.ModelBinder,
        var type when AffectsBinding(type) && HasCodeOfItsOwn(type) => BindingCause.DecidedInCode,
        _ when IsValidator(attribute) && types.Attribute(attribute) is null => BindingCause.UnreadableAttribute,
        _ when LimitsBinding(attribute) && HasUnseenArgument(attribute) => BindingCause.UnreadableAttribute,
        _ when attribute.CountsAs(ComponentModel, "TypeConverter") => BindingCause.TypeConverterIgnored,
        _ when IsMvcValidator(attribute) => BindingCause.MvcValidatorIgnored,
        _ when HasNoEffect(attribute, isClass) => BindingCause.NoEffect,
        _ => null,
    };

    private static bool HasNoEffect(AttributeData attribute, bool isClass)
    {
        var platform = attribute.AttributeClass.Lineage().Where(IsForTheWeb).Select(static type => type.Name).ToList();
        var works = platform.Exists(name => s_onAny.Contains(name) || (!isClass && s_onValues.Contains(name)));
        return (platform.Count > 0 && !works) || (isClass && works && attribute.Named("Prefix") is not null);
    }

    private static bool IsForTheWeb(INamedTypeSymbol type) => type.ContainingNamespace?.ToDisplayString().Split('.')
        is ["Microsoft", "AspNetCore", "Mvc" or "Http" or "HttpLogging" or "Routing" or "Authorization", ..];

    private static bool NamesModelBinder(AttributeData attribute)
    {
        var type = attribute.AttributeClass!;
        var isGivenType = type.Lineage().Any(static owner => owner.IsGenericType)
            || !attribute.ConstructorArguments.IsEmpty || attribute.Named("BinderType") is not null;
        return type.Implements(Symbols.Binding, "IBinderTypeProviderMetadata") && (isGivenType || HasCodeOfItsOwn(type));
    }

    /// <summary>Whether it says where a value comes from, under which name, or whether it is bound at all.</summary>
    private static bool AffectsBinding(INamedTypeSymbol type)
    {
        if (type.Implements(HttpMetadata, "IFromServiceMetadata"))
        {
            return false;
        }

        return type.Inherits(Symbols.Binding, "BindingBehaviorAttribute")
            || type.Inherits(Symbols.Services, "FromKeyedServicesAttribute")
            || type.AllInterfaces.Any(static contract => contract.Name switch
            {
                "IBindingSourceMetadata" or "IModelNameProvider" or "IPropertyFilterProvider" => contract.IsIn(Symbols.Binding),
                _ => contract.Name.StartsWith("IFrom", StringComparison.Ordinal) && contract.IsIn(HttpMetadata),
            });
    }

    /// <summary>Whether it adds anything to the platform's attribute. The constructor of a compiled one may hold any code.</summary>
    private static bool HasCodeOfItsOwn(INamedTypeSymbol type) => type.Lineage()
        .TakeWhile(static owner => !IsPlatform(owner))
        .Any(static owner => !owner.Interfaces.IsEmpty || owner.GetMembers().Any(static member => !IsDefaultConstructor(member)));

    private static bool IsDefaultConstructor(ISymbol member) =>
        member.IsImplicitlyDeclared && !member.ContainingType.DeclaringSyntaxReferences.IsEmpty;

    private static bool IsPlatform(INamedTypeSymbol type) =>
        type.IsIn(Symbols.Mvc) || type.IsIn(Symbols.Binding) || type.IsIn(Symbols.Services) || type.IsIn("System");

    private static bool LimitsBinding(AttributeData attribute) =>
        attribute.CountsAs(Symbols.Mvc, "Bind") || attribute.CountsAs(Symbols.Binding, "BindingBehavior")
        || attribute.Is(Symbols.Annotations, "Editable") || attribute.Is(ComponentModel, "ReadOnly");

    private static bool HasUnseenArgument(AttributeData attribute) =>
        attribute.ApplicationSyntaxReference is not null
        && (attribute.AttributeConstructor is null
            || attribute.Arguments().Concat(attribute.NamedArguments.Select(static setting => setting.Value)).Any(IsUnseen));

    private static bool IsUnseen(TypedConstant constant) => constant.Kind == TypedConstantKind.Error;

    private static bool IsMvcValidator(AttributeData attribute)
    {
        var type = attribute.AttributeClass;
        if (IsValidator(attribute))
        {
            return type.Inherits(Symbols.Mvc, "RemoteAttributeBase");
        }

        return type.Implements(MvcValidation, "IModelValidator")
            || type.Inherits("Microsoft.AspNetCore.Mvc.DataAnnotations", "ValidationProviderAttribute")
            || (type.Implements(MvcValidation, "IPropertyValidationFilter") && !attribute.Is(MvcValidation, "ValidateNever"));
    }
}
