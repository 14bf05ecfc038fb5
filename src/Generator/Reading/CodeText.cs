using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Emit;

namespace UrlFramework.Generators.Reading;

/// <summary>Spells symbols and constants as C# for one controller's file, and notes the warnings that naming them would raise.</summary>
internal sealed class CodeText(Compilation compilation)
{
    private static readonly SymbolDisplayFormat s_plain = SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.ExpandValueTuple);
    private static readonly SymbolDisplayFormat s_annotated = s_plain.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    private readonly Dictionary<ITypeSymbol, string> _names = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<IAssemblySymbol, string?> _aliases = new(SymbolEqualityComparer.Default);

    public SortedSet<string> Warnings { get; } = new(StringComparer.Ordinal);

    /// <summary>The extern aliases that the names spelled so far need.</summary>
    public SortedSet<string> Aliases { get; } = new(StringComparer.Ordinal);

    public static string Plain(ITypeSymbol type) => type.ToDisplayString(s_plain);

    /// <summary>A constant as the text that its type's codec reads.</summary>
    public static string AsText(ITypeSymbol type, object value) => value switch
    {
        _ when type.Underlying().TypeKind == TypeKind.Enum && value is not string => EnumText(type.Underlying(), value),
        bool truth => truth ? "true" : "false",
        double or float => ((IFormattable)value).ToString("R", CultureInfo.InvariantCulture),
        DateTime moment => moment.ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture),
    };

    public string Type(ITypeSymbol type)
    {
        if (!_names.TryGetValue(type, out var name))
        {
            foreach (var mentioned in type.Mentioned().Where(static mentioned => mentioned.SpecialType == SpecialType.None))
            {
                Note(mentioned);
                NoteAssembly(mentioned.ContainingAssembly);
            }

            _names[type] = name = type.TypeKind == TypeKind.Dynamic ? "object" : Spell(type, s_plain);
        }

        return name;
    }

    /// <summary>A type with its nullable annotations. One from code that has none takes null.</summary>
    public string Annotated(ITypeSymbol type)
    {
        var name = Type(type);
        var isPlain = type is INamedTypeSymbol { IsGenericType: false };
        name = isPlain ? name : Spell(type, s_annotated);
        return !type.IsValueType && type.MayBeNull() && name is not [.., '?'] ? name + "?" : name;
    }

    /// <summary>Whether generated code can spell a type.</summary>
    public bool CanName(ITypeSymbol type) => type.TypeKind != TypeKind.TypeParameter && !type.IsUnsafe()
        && type.Mentioned().All(mentioned => mentioned is { TypeKind: not TypeKind.Error, IsFileLocal: false, IsAnonymousType: false } && CanUse(mentioned));

    public bool CanUse(ISymbol symbol) => compilation.IsSymbolAccessibleWithin(symbol, compilation.Assembly);

    /// <summary>Notes that generated code uses a symbol.</summary>
    public void Note(ISymbol symbol)
    {
        foreach (var attribute in symbol.GetAttributes())
        {
            if (attribute.Is("System", "Obsolete"))
            {
                Warnings.UnionWith(["CS0612", "CS0618"]);
                NoteWarning(attribute.Named("DiagnosticId") as string);
            }
            else if (attribute.Is("System.Diagnostics.CodeAnalysis", "Experimental"))
            {
                NoteWarning(attribute.Text());
            }
            else if (attribute.Is("System.Runtime.Versioning", "SupportedOSPlatform") || attribute.Is("System.Runtime.Versioning", "UnsupportedOSPlatform"))
            {
                NoteWarning("CA1416");
            }
        }
    }

    /// <summary>A parameter's default; null if it has none.</summary>
    public string? Default(IParameterSymbol parameter) =>
        parameter.HasExplicitDefaultValue && parameter.ExplicitDefaultValue is { } value ? Constant(parameter.Type.Underlying(), value)
        : !parameter.IsOptional ? null
        : parameter.Type.IsValueType && !parameter.Type.IsNullable() ? "default" : "null";

    /// <summary>An expression that makes the attribute again; null if generated code cannot.</summary>
    public string? Attribute(AttributeData attribute)
    {
        if (attribute is not { AttributeClass: { } type, AttributeConstructor: { } constructor } || !CanName(type) || !CanUse(constructor)
            || attribute.ConstructorArguments.Length != constructor.Parameters.Length
            || !attribute.ConstructorArguments.Concat(attribute.NamedArguments.Select(static argument => argument.Value)).All(CanSpell))
        {
            return null;
        }

        Note(constructor);
        foreach (var member in attribute.NamedArguments.SelectMany(argument => type.Lineage().SelectMany(owner => owner.GetMembers(argument.Key))))
        {
            Note(member);
        }

        var arguments = attribute.ConstructorArguments.Select((argument, i) => Argument(argument, constructor.Parameters[i].Type));
        var named = attribute.NamedArguments.Select(argument => $"{CSharp.Identifier(argument.Key)} = {Argument(argument.Value, null)}");
        return $"new {Type(type)}({string.Join(", ", arguments)})" + (attribute.NamedArguments.IsEmpty ? "" : $" {{ {string.Join(", ", named)} }}");
    }

    /// <summary>An attribute's argument, cast where needed so that the same overload is chosen.</summary>
    public string Argument(TypedConstant constant, ITypeSymbol? declared)
    {
        var text = constant switch
        {
            { IsNull: true } => "null",
            { Kind: TypedConstantKind.Array } => $"new {Type(constant.Type!)} {{ {string.Join(", ", constant.Values.Select(item => Argument(item, null)))} }}",
            { Value: ITypeSymbol type } => $"typeof({Type(type)})",
            _ => Constant(constant.Type!, constant.Value!),
        };
        return declared is not null && (constant.IsNull || !SymbolEqualityComparer.Default.Equals(declared, constant.Type)) ? $"({Type(declared)})({text})" : text;
    }

    private static string EnumText(ITypeSymbol type, object value)
    {
        static ulong Bits(object number) => number is ulong unsigned ? unsigned : unchecked((ulong)Convert.ToInt64(number, CultureInfo.InvariantCulture));
        var members = type.GetMembers().OfType<IFieldSymbol>().Where(static field => field.ConstantValue is not null).Select(static field => (field.Name, Bits: Bits(field.ConstantValue!))).ToList();
        var bits = Bits(value);
        var flags = members.FindAll(member => member.Bits != 0 && (member.Bits & ~bits) == 0);
        return members.Find(member => member.Bits == bits).Name
            ?? (flags.Count > 0 && type.GetAttributes().Has("System", "Flags") && flags.Aggregate(0UL, static (all, member) => all | member.Bits) == bits
                ? string.Join(",", flags.Select(static member => member.Name))
                : Convert.ToString(value, CultureInfo.InvariantCulture));
    }

    private static string Floating(string type, double value, string literal) =>
        double.IsNaN(value) ? $"{type}.NaN" : double.IsInfinity(value) ? $"{type}.{(value > 0 ? "Positive" : "Negative")}Infinity" : literal;

    private bool CanSpell(TypedConstant constant) => constant.Kind switch
    {
        TypedConstantKind.Error => false,
        _ when constant.IsNull => true,
        TypedConstantKind.Array => CanName(constant.Type!) && constant.Values.All(CanSpell),
        _ => constant.Value is INamedTypeSymbol { IsUnboundGenericType: true } open ? CanUse(open.OriginalDefinition) : CanName(constant.Value as ITypeSymbol ?? constant.Type!),
    };

    /// <summary>Notes what naming another assembly's types takes: it may be experimental as a whole, or have only an extern alias.</summary>
    private void NoteAssembly(IAssemblySymbol? assembly)
    {
        if (assembly is null || _aliases.ContainsKey(assembly) || SymbolEqualityComparer.Default.Equals(assembly, compilation.Assembly))
        {
            return;
        }

        Note(assembly);
        var aliases = compilation.GetMetadataReference(assembly)?.Properties.Aliases ?? [];
        if ((_aliases[assembly] = aliases.IsEmpty || aliases.Contains("global") ? null : CSharp.Identifier(aliases[0])) is { } alias)
        {
            Aliases.Add(alias);
        }
    }

    private string Spell(ITypeSymbol type, SymbolDisplayFormat format)
    {
        if (Aliases.Count == 0)
        {
            return type.ToDisplayString(format);
        }

        // Each 'global' starts the name of the next type in the text.
        var parts = type.ToDisplayParts(format);
        string? AliasAt(int start) =>
            parts.Skip(start).Select(static part => part.Symbol).OfType<INamedTypeSymbol>().FirstOrDefault()?.ContainingAssembly is { } owner && _aliases.TryGetValue(owner, out var alias) ? alias : null;
        return string.Concat(parts.Select((part, i) => part.ToString() == "global" && i + 1 < parts.Length && parts[i + 1].ToString() == "::" ? AliasAt(i) ?? "global" : part.ToString()));
    }

    private void NoteWarning(string? id)
    {
        if (SyntaxFacts.IsValidIdentifier(id))
        {
            Warnings.Add(id!);
        }
    }

    private string Constant(ITypeSymbol type, object value)
    {
        var text = Convert.ToString(value, CultureInfo.InvariantCulture);
        if (type.TypeKind == TypeKind.Enum)
        {
            var member = type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(field => Equals(field.ConstantValue, value) && field.GetAttributes().IsEmpty);
            return member is null ? $"({Type(type)})({text})" : $"{Type(type)}.{CSharp.Identifier(member.Name)}";
        }

        return value switch
        {
            string literal => CSharp.Literal(literal),
            char character => SymbolDisplay.FormatLiteral(character, quote: true),
            bool truth => truth ? "true" : "false",
            int => text,
            long => text + "L",
            uint => text + "U",
            ulong => text + "UL",
            decimal => text + "M",
            double number => Floating("double", number, number.ToString("R", CultureInfo.InvariantCulture) + "D"),
            float number => Floating("float", number, number.ToString("R", CultureInfo.InvariantCulture) + "F"),
            DateTime moment => $"new global::System.DateTime({moment.Ticks.ToString(CultureInfo.InvariantCulture)}L)",
            _ => $"({(value is byte ? "byte" : value is sbyte ? "sbyte" : value is short ? "short" : "ushort")})({text})",
        };
    }
}
