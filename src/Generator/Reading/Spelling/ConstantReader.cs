using System.Globalization;
using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Turns defaults and attributes into plain data.</summary>
internal static class ConstantReader
{
    /// <summary>A parameter's default; null if it has none.</summary>
    public static Constant? Default(this TypeReader types, IParameterSymbol parameter)
    {
        if (parameter.HasExplicitDefaultValue && parameter.ExplicitDefaultValue is { } value)
        {
            return types.Value(parameter.Type.Underlying(), value);
        }

        if (!parameter.IsOptional)
        {
            return null;
        }

        return parameter.Type.IsValueType && !parameter.Type.IsNullable() ? Constant.Zero : Constant.Null;
    }

    /// <summary>An attribute; null if generated code cannot make it again.</summary>
    public static AttributeModel? Attribute(this TypeReader types, AttributeData attribute)
    {
        if (attribute is not { AttributeClass: { } type, AttributeConstructor: { } constructor })
        {
            return null;
        }

        var (arguments, settings) = (attribute.ConstructorArguments, attribute.NamedArguments);
        var canCall = types.CanName(type) && types.CanUse(constructor) && arguments.Length == constructor.Parameters.Length;
        if (!canCall || !arguments.Concat(settings.Select(static setting => setting.Value)).All(types.CanSpell))
        {
            return null;
        }

        types.HasReadCallerInfo |= constructor.Parameters.Any(TakesCallerInfo);
        var properties = settings.SelectMany(setting => type.Lineage().SelectMany(owner => owner.GetMembers(setting.Key)));
        return new AttributeModel(
            types.Read(type).NotNull(),
            [.. arguments.Select((argument, i) => types.Argument(argument, constructor.Parameters[i].Type))],
            [.. settings.Select(setting => new AttributeSetting(setting.Key, types.Argument(setting.Value)))],
            UseWarnings.Of([constructor, .. properties]));
    }

    /// <summary>An attribute's argument.</summary>
    public static Constant Argument(this TypeReader types, TypedConstant constant) => constant switch
    {
        { IsNull: true } => Constant.Null,
        { Kind: TypedConstantKind.Array } => new ArrayConstant(types.Read(constant.Type!), [.. constant.Values.Select(types.Argument)]),
        { Value: ITypeSymbol type } => new TypeConstant(types.Read(type)),
        _ => types.Value(constant.Type!, constant.Value!),
    };

    /// <summary>A constant as the text that its type's codec reads.</summary>
    public static string AsText(ITypeSymbol type, object value) =>
        type.Underlying().TypeKind == TypeKind.Enum && value is not string
            ? EnumText(type.Underlying(), value)
            : new PrimitiveConstant(value).Text;

    /// <summary>The bits of an enum's value, whatever its underlying type.</summary>
    public static ulong Bits(object number) =>
        number is ulong unsigned ? unsigned : unchecked((ulong)Convert.ToInt64(number, CultureInfo.InvariantCulture));

    public static bool CanSpell(this TypeReader types, TypedConstant constant) => constant switch
    {
        { Kind: TypedConstantKind.Error } => false,
        { IsNull: true } => true,
        { Kind: TypedConstantKind.Array } => types.CanName(constant.Type!) && constant.Values.All(types.CanSpell),
        { Value: INamedTypeSymbol { IsUnboundGenericType: true } open } => types.CanUse(open.OriginalDefinition),
        _ => types.CanName(constant.Value as ITypeSymbol ?? constant.Type!),
    };

    private static bool TakesCallerInfo(IParameterSymbol parameter) => parameter.IsOptional && parameter.GetAttributes()
        .Any(static attribute => attribute.AttributeClass?.Name
            is "CallerLineNumberAttribute" or "CallerFilePathAttribute" or "CallerArgumentExpressionAttribute");

    private static Constant Argument(this TypeReader types, TypedConstant constant, ITypeSymbol declared)
    {
        var hasExactType = !constant.IsNull && SymbolEqualityComparer.Default.Equals(declared, constant.Type);
        return hasExactType ? types.Argument(constant) : new CastConstant(types.Read(declared), types.Argument(constant));
    }

    private static Constant Value(this TypeReader types, ITypeSymbol type, object value)
    {
        if (type.TypeKind != TypeKind.Enum)
        {
            return new PrimitiveConstant(value);
        }

        var member = type.GetMembers().OfType<IFieldSymbol>()
            .FirstOrDefault(field => Equals(field.ConstantValue, value) && UseWarnings.Of(field).Count == 0);
        return new EnumConstant(types.Read(type), member?.Name, new PrimitiveConstant(value).Text);
    }

    private static string EnumText(ITypeSymbol type, object value)
    {
        var bits = Bits(value);
        var members = type.GetMembers().OfType<IFieldSymbol>()
            .Where(static field => field.ConstantValue is not null)
            .Select(static field => (field.Name, Bits: Bits(field.ConstantValue!)))
            .ToList();
        if (members.Find(member => member.Bits == bits).Name is { } exact)
        {
            return exact;
        }

        var flags = members.FindAll(member => member.Bits != 0 && (member.Bits & ~bits) == 0);
        var covered = flags.Aggregate(0UL, static (all, member) => all | member.Bits);
        return flags.Count > 0 && covered == bits && type.GetAttributes().Has("System", "Flags")
            ? string.Join(",", flags.Select(static member => member.Name))
            : new PrimitiveConstant(value).Text;
    }
}
