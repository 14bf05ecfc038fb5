using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the members of one class, record or struct that is bound from requests.</summary>
internal sealed class ModelReader(ControllerScope scope, ITypeSymbol type)
{
    private readonly List<MemberModel> _members = [];
    private bool _usesSerializer;
    private bool _needsProperties;
    private bool _hasConverter;
    private bool _isSerialized;
    private string? _fault;

    /// <summary>The members without which it cannot be made.</summary>
    public List<(string Name, ITypeSymbol Type)> Needs { get; } = [];

    /// <summary>The model, or why there is none.</summary>
    public (ShapeModel? Model, string? Fault) Read(string property)
    {
        var attributes = type.Lineage().SelectMany(static owner => owner.GetAttributes()).ToList();
        var isPolymorphic = type.GetAttributes().Has(Symbols.Json, "JsonDerivedType");
        _hasConverter = type.GetAttributes().Any(IsConverter);
        _usesSerializer = isPolymorphic || _hasConverter || attributes.Has(Symbols.Json, "JsonUnmappedMemberHandling");
        var constructor = type is INamedTypeSymbol { IsAbstract: false, TypeKind: TypeKind.Class or TypeKind.Struct } named && !IsPlatformType() ? Constructor(named) : null;
        _isSerialized = _usesSerializer || type.Lineage().Concat(type.AllInterfaces).Any(static owner => owner.GetAttributes().Has(Symbols.Json, "JsonDerivedType"));
        if (constructor is null && !_isSerialized)
        {
            return (null, WhyNotMade());
        }

        ReadMembers(constructor);
        var derived = ReadDerived();
        var validators = MemberFacts.Validators(attributes, scope.Code);
        _fault ??= MemberFacts.Unsupported(attributes) ?? (validators is null ? $"a validation attribute of '{type.Short()}' is not accessible; make it internal" : null) ?? FindClash();
        if (_fault is null && !_isSerialized && !_members.Exists(static member => member.Access != MemberAccess.None))
        {
            _fault = $"'{type.Short()}' has no constructor parameter or settable property; if it is a service, mark the parameter [FromServices]";
        }

        var hasWith = type.IsRecord || type.IsValueType;
        return _fault is not null
            ? (null, _fault)
            : (new ShapeModel(property, scope.Code.Type(type), [.. _members], [.. validators!], constructor is not null, _usesSerializer, hasWith, _needsProperties) { Derived = [.. derived] }, null);
    }

    private static bool IsConverter(AttributeData attribute) => attribute.AttributeClass.Inherits(Symbols.Json, "JsonConverterAttribute");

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
            if (twin is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true } && !constructor!.SetsRequiredMembers())
            {
                _fault ??= $"'{twin.Name}' of '{type.Short()}' is both required and a constructor's parameter; remove 'required'";
            }

            rest.Remove(twin!);
        }

        foreach (var member in rest)
        {
            var memberType = (member as IPropertySymbol)?.Type ?? ((IFieldSymbol)member).Type;
            Add(member, memberType, constructor is null ? MemberAccess.None : ModelMembers.AccessOf(member, memberType), null);
        }

        if (constructor is not null)
        {
            scope.Code.Note(constructor);
            var hidden = type.Lineage().SelectMany(static owner => owner.GetMembers()).Where(static member => member.DeclaredAccessibility != Accessibility.Public).ToList();
            _usesSerializer |= hidden.Exists(static member => member.GetAttributes().Has(Symbols.Json, "JsonInclude"));
            if (hidden.Find(static member => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true }) is { } required && !constructor.SetsRequiredMembers())
            {
                _fault ??= $"the required member '{required.Name}' of '{type.Short()}' is not public; make it public";
            }
        }
    }

    private void Add(ISymbol member, ITypeSymbol memberType, MemberAccess access, IParameterSymbol? parameter)
    {
        var attributes = ModelMembers.AttributesOf(type, member, parameter);
        var ignoresJson = attributes.Find(Symbols.Json, "JsonIgnore") is { } ignore && ignore.Named("Condition") is null or 1 or 5;
        var isNever = MemberFacts.IsNever(attributes) || MemberFacts.IsNever(memberType);
        var validators = MemberFacts.Validators(attributes, scope.Code);
        var converter = attributes.Find(IsConverter);
        var isIncluded = access == MemberAccess.None && attributes.Has(Symbols.Json, "JsonInclude");
        _usesSerializer |= isIncluded || attributes.Has(Symbols.Json, "JsonExtensionData")
            || (converter is not null && !converter.Arguments().Any(static argument => (argument.Scalar() as ITypeSymbol).Is(Symbols.Json, "JsonStringEnumConverter")));
        _needsProperties |= attributes.Exists(static attribute => attribute.AttributeClass.Inherits(Symbols.Annotations, "CompareAttribute"));

        // The serializer may fill in a member that a form cannot.
        var isComputed = access == MemberAccess.None && !isIncluded && !(_isSerialized && ModelMembers.IsStored(member));
        if (isComputed && !isNever && !ignoresJson && ModelMembers.HoldsUnreachableModel(member, memberType) && scope.SimpleTypes.Of(memberType) is null)
        {
            _fault ??= $"'{type.Short()}.{member.Name}' has no setter, so its fields would be ignored; add 'set' or 'init', or mark it [BindNever]";
        }

        if (isComputed && !isNever && validators is { Count: 0 })
        {
            return;
        }

        var shape = isNever || isComputed ? null : scope.Shapes.ReadMember(memberType);
        if (shape?.Fault is not null && (ignoresJson || ((_hasConverter || converter is not null) && scope.Code.CanName(memberType) && !memberType.IsRefLikeType)))
        {
            (shape, isNever) = (ignoresJson ? null : scope.Shapes.Opaque(memberType), ignoresJson);
        }

        if ((shape?.Fault ?? (isNever ? null : Unsupported(attributes, validators)) ?? (access == MemberAccess.None || scope.Code.CanName(memberType) ? null : "its type is not accessible")) is { } fault)
        {
            _fault ??= fault.Contains("[BindNever]") ? fault : $"in '{type.Short()}.{member.Name}', {fault.Split(';')[0]}; change its type, or mark it [BindNever]";
            return;
        }

        scope.Code.Note(member);
        var hasDefault = parameter?.IsOptional ?? (access == MemberAccess.Fill || (access != MemberAccess.Required && ModelMembers.HasInitializer(member)));
        var canRead = !isNever && !memberType.IsRefLikeType && ModelMembers.CanRead(member);
        var isCollection = scope.SimpleTypes.Of(memberType) is null && Collections.ItemOf(memberType) is not null;
        var isSettable = access is MemberAccess.Set or MemberAccess.Init or MemberAccess.Fill && (hasDefault || !isCollection || (canRead && memberType.IsReferenceType));
        if (access is MemberAccess.Constructor or MemberAccess.Required && !(hasDefault || isNever || ignoresJson || memberType.MayBeNull() || _hasConverter || converter is not null))
        {
            Needs.Add((member.Name, memberType));
        }

        (string Rule, bool Holds)[] rules =
        [
            ("Nullable", memberType.MayBeNull() && access != MemberAccess.Fill),
            ("HasDefault", hasDefault),
            ("Settable", isSettable),
            ("MustBeSent", MemberFacts.MustBeSent(attributes)),
            ("Never", isNever),
            ("NotJson", ignoresJson),
            ("ReadOnly", access == MemberAccess.None),
            ("InQuery", attributes.Has(Symbols.Mvc, "FromQuery")),
        ];
        _members.Add(new MemberModel
        {
            Name = member.Name,
            TypeName = scope.Code.CanName(memberType) ? scope.Code.Type(memberType) : "object",
            Shape = shape?.Code ?? SimpleType.Text.Codec,
            Rules = [.. rules.Where(static rule => rule.Holds).Select(static rule => rule.Rule)],
            Alias = MemberFacts.Alias(attributes) ?? ModelMembers.TupleName(type, member),
            Display = MemberFacts.Display(attributes, scope.Code),
            Validators = isNever ? [] : [.. validators!],
            Access = isNever && access is not (MemberAccess.Constructor or MemberAccess.Required) ? MemberAccess.None : access,
            CanRead = canRead,
            IsNeverLeftNull = isCollection && isSettable && !hasDefault && !isNever,
            DefaultCode = parameter is null ? null : scope.Code.Default(parameter),
        });
    }

    private static string? Unsupported(List<AttributeData> attributes, List<string>? validators) =>
        attributes.Find(static attribute => attribute.AttributeClass?.Name is "FromRouteAttribute" or "FromHeaderAttribute" or "FromBodyAttribute" or "FromServicesAttribute" or "FromKeyedServicesAttribute") is { } source
            ? $"[{Naming.WithoutSuffix(source.AttributeClass!.Name, "Attribute")}] works on an action's parameter, not on a member; move it there, and mark the member [BindNever]"
            : MemberFacts.Unsupported(attributes) ?? (validators is null ? "a validation attribute is not accessible" : null);

    private List<string> ReadDerived()
    {
        List<ShapeResult> shapes =
        [
            .. type.GetAttributes().TypesIn(Symbols.Json, "JsonDerivedType")
                .Where(derived => derived.Lineage().Skip(1).Concat(derived.AllInterfaces).Contains(type, SymbolEqualityComparer.Default)).Select(scope.Shapes.Read),
        ];
        _fault ??= shapes.Find(static shape => shape.Fault is not null)?.Fault;
        return shapes.ConvertAll(static shape => shape.Code);
    }

    private string? FindClash() =>
        _members.Where(static member => member.Access != MemberAccess.None).GroupBy(static member => member.Alias ?? member.Name, FieldNameComparer.Instance)
            .FirstOrDefault(static group => group.Count() > 1) is { } clash
            ? $"'{clash.First().Name}' and '{clash.Last().Name}' of '{type.Short()}' are one field, because letter case and underscores are ignored; rename one, or mark it [BindNever]"
            : null;
}
