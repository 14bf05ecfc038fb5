using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Discovery;

/// <summary>Reads the members of one class, record or struct that is bound from requests.</summary>
internal sealed class ModelReader(ControllerScope scope, ITypeSymbol type)
{
    private readonly List<MemberModel> _members = [];
    private bool _usesSerializer;
    private bool _needsProperties;
    private bool _isLenient;
    private string? _fault;

    /// <summary>The model, or why there is none.</summary>
    public (ShapeModel? Model, string? Fault) Read(string property)
    {
        var attributes = type.Lineage().SelectMany(static owner => owner.GetAttributes()).ToList();
        var isPolymorphic = type.GetAttributes().Has(Symbols.Json, "JsonDerivedType");
        _usesSerializer = isPolymorphic || type.GetAttributes().Any(IsConverter) || attributes.Has(Symbols.Json, "JsonUnmappedMemberHandling");
        var constructor = type is INamedTypeSymbol { IsAbstract: false, TypeKind: TypeKind.Class or TypeKind.Struct } named && !IsPlatformType() ? Constructor(named) : null;
        if (constructor is null && !_usesSerializer)
        {
            return (null, WhyNotMade());
        }

        // The serializer may know how to read members that a form cannot give.
        _isLenient = _usesSerializer;
        ReadMembers(constructor);
        if (isPolymorphic)
        {
            ShieldDerivedMembers();
        }

        var validators = MemberFacts.Validators(attributes, scope.Code);
        _fault ??= MemberFacts.Unsupported(attributes) ?? (validators is null ? $"a validation attribute of '{type.Short()}' is not accessible; make it internal" : null) ?? FindClash();
        if (_fault is null && !_usesSerializer && !_members.Exists(static member => member.Access != MemberAccess.None))
        {
            _fault = $"'{type.Short()}' has no constructor parameter or settable property; if it is a service, mark the parameter [FromServices]";
        }

        var hasWith = type.IsRecord || type.IsValueType;
        return _fault is not null
            ? (null, _fault)
            : (new ShapeModel(property, scope.Code.Type(type), [.. _members], [.. validators!], constructor is not null, _usesSerializer, hasWith, _needsProperties), null);
    }

    private static bool IsConverter(AttributeData attribute) => attribute.AttributeClass.Inherits(Symbols.Json, "JsonConverterAttribute");

    private static List<AttributeData> AttributesOf(ISymbol? member) => member switch
    {
        IPropertySymbol property => [.. property.GetAttributes(), .. AttributesOf(property.OverriddenProperty)],
        _ => [.. member?.GetAttributes() ?? []],
    };

    private static IMethodSymbol? SetterOf(IPropertySymbol? property) => property is null ? null : property.SetMethod ?? SetterOf(property.OverriddenProperty);

    // "= null!" only quiets the compiler.
    private static bool HasInitializer(ISymbol member) => member.DeclaringSyntaxReferences.Any(static reference =>
        ((reference.GetSyntax() as PropertyDeclarationSyntax)?.Initializer ?? (reference.GetSyntax() as VariableDeclaratorSyntax)?.Initializer)?.Value is { } value
        && !(value is PostfixUnaryExpressionSyntax { Operand: var operand } && operand.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression));

    private bool IsPlatformType() =>
        !type.IsTupleType && type.ContainingNamespace?.ToDisplayString().Split('.') is ["System", ..] or ["Microsoft", "AspNetCore" or "Extensions" or "EntityFrameworkCore", ..];

    private string WhyNotMade() => type switch
    {
        { TypeKind: TypeKind.Delegate } => $"'{type.Short()}' is a delegate, which a request cannot carry; mark it [FromServices] or remove it",
        _ when type.Inherits("System.IO", "Stream") || type.Is("System.IO.Pipelines", "PipeReader") => "a stream is not bound; read Request.Body, or take an IFormFile",
        _ when type.IsAbstract || IsPlatformType() => $"'{type.Short()}' cannot be made from a request; use a concrete type of your own, or mark a service [FromServices]",
        _ => $"'{type.Short()}' has no constructor to use; give it one public constructor, or mark one [JsonConstructor]",
    };

    private IMethodSymbol? Constructor(INamedTypeSymbol named)
    {
        var usable = named.InstanceConstructors.Where(constructor => scope.Code.CanUse(constructor) && constructor.Parameters.All(static parameter => parameter.RefKind is RefKind.None or RefKind.In)).ToList();
        var written = usable.FindAll(static constructor => constructor.DeclaredAccessibility == Accessibility.Public && !(constructor.IsImplicitlyDeclared && constructor.ContainingType.IsValueType));
        return usable.Find(static constructor => constructor.GetAttributes().Has(Symbols.Json, "JsonConstructor"))
            ?? (written.Count == 1 ? written[0] : usable.Find(static constructor => constructor.Parameters.IsEmpty));
    }

    private void ReadMembers(IMethodSymbol? constructor)
    {
        List<ISymbol> rest =
        [
            .. type.PublicProperties(),
            .. type.Lineage().SelectMany(static owner => owner.GetMembers().OfType<IFieldSymbol>())
                .Where(static field => field is { IsStatic: false, DeclaredAccessibility: Accessibility.Public } && !field.IsExplicitlyNamedTupleElement),
        ];
        foreach (var parameter in constructor?.Parameters ?? [])
        {
            var twin = rest.Find(member => member.Name == parameter.Name) ?? rest.Find(member => FieldNameComparer.Instance.Equals(member.Name, parameter.Name));
            Add(twin ?? parameter, parameter.Type, MemberAccess.Constructor, parameter);
            if (twin is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true } && !SetsRequired(constructor!))
            {
                _fault ??= $"'{twin.Name}' of '{type.Short()}' is both required and a constructor's parameter; remove 'required'";
            }

            rest.Remove(twin!);
        }

        foreach (var member in rest)
        {
            var memberType = (member as IPropertySymbol)?.Type ?? ((IFieldSymbol)member).Type;
            Add(member, memberType, constructor is null ? MemberAccess.None : AccessOf(member, memberType), null);
        }

        if (constructor is not null)
        {
            scope.Code.Note(constructor);
            var hidden = type.Lineage().SelectMany(static owner => owner.GetMembers()).Where(static member => member.DeclaredAccessibility != Accessibility.Public).ToList();
            _usesSerializer |= hidden.Exists(static member => member.GetAttributes().Has(Symbols.Json, "JsonInclude"));
            if (hidden.Find(static member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true }) is { } required && !SetsRequired(constructor))
            {
                _fault ??= $"the required member '{required.Name}' of '{type.Short()}' is not public; make it public";
            }
        }
    }

    private static bool SetsRequired(IMethodSymbol constructor) => constructor.GetAttributes().Has("System.Diagnostics.CodeAnalysis", "SetsRequiredMembers");

    private static MemberAccess AccessOf(ISymbol member, ITypeSymbol memberType) => member switch
    {
        IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true } => MemberAccess.Required,
        IFieldSymbol { IsReadOnly: false } => MemberAccess.Set,
        IPropertySymbol property when SetterOf(property) is { DeclaredAccessibility: Accessibility.Public } setter => setter.IsInitOnly ? MemberAccess.Init : MemberAccess.Set,
        IPropertySymbol { SetMethod: null } when HasInitializer(member) && Collections.CanAddTo(memberType) => MemberAccess.Fill,
        _ => MemberAccess.None,
    };

    private void Add(ISymbol member, ITypeSymbol memberType, MemberAccess access, IParameterSymbol? parameter)
    {
        List<AttributeData> attributes = [.. AttributesOf(parameter), .. member is IParameterSymbol ? [] : AttributesOf(member)];
        var ignoresJson = attributes.Find(Symbols.Json, "JsonIgnore") is { } ignore && ignore.Named("Condition") is null or 1 or 5;
        var isNever = attributes.Has(Symbols.Binding, "BindNever") || memberType.GetAttributes().Has(Symbols.Binding, "BindNever");
        var validators = MemberFacts.Validators(attributes, scope.Code);
        _usesSerializer |= attributes.Exists(IsConverter) && memberType.Underlying().TypeKind != TypeKind.Enum;
        _usesSerializer |= attributes.Has(Symbols.Json, "JsonExtensionData") || (access == MemberAccess.None && attributes.Has(Symbols.Json, "JsonInclude"));
        _needsProperties |= attributes.Exists(static attribute => attribute.AttributeClass.Inherits(Symbols.Annotations, "CompareAttribute"));

        var isComputed = access == MemberAccess.None && !_isLenient;
        if (isComputed && !isNever && validators is { Count: 0 })
        {
            return;
        }

        var shape = isNever || isComputed ? null : scope.Shapes.ReadMember(memberType);
        if (shape?.Fault is not null && (ignoresJson || _isLenient || attributes.Exists(IsConverter)))
        {
            (shape, isNever, isComputed) = (null, ignoresJson, !ignoresJson);
        }

        if ((shape?.Fault ?? Unsupported(attributes, validators) ?? (access == MemberAccess.None || scope.Code.CanName(memberType) ? null : "its type is not accessible")) is { } fault)
        {
            _fault ??= fault.Contains("[BindNever]") ? fault : $"in '{type.Short()}.{member.Name}', {fault.Split(';')[0]}; change its type, or mark it [BindNever]";
            return;
        }

        scope.Code.Note(member);
        var hasDefault = parameter?.IsOptional ?? (access != MemberAccess.Required && HasInitializer(member));
        var isSettable = access is MemberAccess.Set or MemberAccess.Init or MemberAccess.Fill && (hasDefault || Collections.ItemOf(memberType) is null);
        (string Rule, bool Holds)[] rules =
        [
            ("Nullable", memberType.MayBeNull() && access != MemberAccess.Fill),
            ("HasDefault", hasDefault),
            ("Settable", isSettable),
            ("MustBeSent", attributes.Has(Symbols.Binding, "BindRequired") || attributes.Has(Symbols.Json, "JsonRequired")),
            ("Never", isNever),
            ("NotJson", ignoresJson),
            ("ReadOnly", isComputed),
        ];
        _members.Add(new MemberModel
        {
            Name = member.Name,
            TypeName = scope.Code.CanName(memberType) ? scope.Code.Type(memberType) : "object",
            Shape = shape?.Code ?? SimpleType.Text.Codec,
            Rules = [.. rules.Where(static rule => rule.Holds).Select(static rule => rule.Rule)],
            Alias = MemberFacts.Alias(attributes),
            Display = MemberFacts.Display(attributes, scope.Code),
            Validators = [.. validators!],
            Access = isNever && access is not (MemberAccess.Constructor or MemberAccess.Required) ? MemberAccess.None : access,
            CanRead = !isNever && !memberType.IsRefLikeType && member is IFieldSymbol or IPropertySymbol { GetMethod.DeclaredAccessibility: Accessibility.Public },
            DefaultCode = parameter is null ? null : scope.Code.Default(parameter),
        });
    }

    private static string? Unsupported(List<AttributeData> attributes, List<string>? validators) =>
        attributes.Find(static attribute => attribute.AttributeClass?.Name is "FromRouteAttribute" or "FromHeaderAttribute" or "FromServicesAttribute") is { } source
            ? $"[{Naming.WithoutSuffix(source.AttributeClass!.Name, "Attribute")}] works on an action's parameter, not on a member; move it there, and mark the member [BindNever]"
            : MemberFacts.Unsupported(attributes) ?? (validators is null ? "a validation attribute is not accessible" : null);

    // The serializer picks the derived type, so what any of them keeps out is kept out of all.
    private void ShieldDerivedMembers()
    {
        var derived = type.GetAttributes().Where(static attribute => attribute.Is(Symbols.Json, "JsonDerivedType")).SelectMany(Attributes.Arguments).Select(Attributes.Scalar).OfType<ITypeSymbol>();
        foreach (var property in derived.SelectMany(Symbols.PublicProperties).Where(static property => AttributesOf(property).Has(Symbols.Binding, "BindNever")))
        {
            if (!_members.Exists(member => member.Name == property.Name))
            {
                Add(property, property.Type, MemberAccess.None, null);
            }
        }
    }

    private string? FindClash() =>
        _members.Where(static member => member.Access != MemberAccess.None).GroupBy(static member => member.Alias ?? member.Name, FieldNameComparer.Instance)
            .FirstOrDefault(static group => group.Count() > 1) is { } clash
            ? $"'{clash.First().Name}' and '{clash.Last().Name}' of '{type.Short()}' are one field, because letter case and underscores are ignored; rename one, or mark it [BindNever]"
            : null;
}
