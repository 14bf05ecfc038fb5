namespace UrlFramework.Generators.Model;

/// <summary>A type as plain data: all that it takes to name it.</summary>
/// <param name="Kind">How it is put together.</param>
/// <param name="Name">Its own name or its keyword; empty for an array or a <c>Nullable</c>.</param>
internal sealed record TypeRef(TypeRefKind Kind, string Name)
{
    public static readonly TypeRef Void = new(TypeRefKind.Keyword, "void") { IsValueType = true };
    public static readonly TypeRef Object = new(TypeRefKind.Keyword, "object");
    public static readonly TypeRef String = new(TypeRefKind.Keyword, "string");

    /// <summary>Its namespace with dots; empty for the global one and for a nested type.</summary>
    public string Namespace { get; init; } = "";

    /// <summary>The type that it is nested in.</summary>
    public TypeRef? Container { get; init; }

    /// <summary>Its type arguments; for an array its item, and for a <c>Nullable</c> its value.</summary>
    public EquatableArray<TypeRef> Arguments { get; init; }

    /// <summary>The number of an array's dimensions.</summary>
    public int Rank { get; init; }

    public bool IsValueType { get; init; }

    public Annotation Annotation { get; init; }

    /// <summary>The extern alias of its assembly, if that is referenced by no other name.</summary>
    public string? Alias { get; init; }

    /// <summary>The warnings that naming it raises, because it is obsolete, experimental or for one platform.</summary>
    public EquatableArray<string> Warnings { get; init; }

    /// <summary>Whether it allows null, or is from code that does not say.</summary>
    public bool MayBeNull => Kind == TypeRefKind.Nullable || (!IsValueType && Annotation != Annotation.NotNull);

    /// <summary>Its name without namespace or type arguments, for making other names.</summary>
    public string SimpleName => Kind switch
    {
        TypeRefKind.Array => Arguments[0].SimpleName + "Array",
        TypeRefKind.Nullable => Arguments[0].SimpleName,
        _ => Name,
    };

    /// <summary>Its name for people, such as <c>Shop.Page&lt;int&gt;</c>. It has no annotations, so it also identifies the type.</summary>
    public string FullName => Kind switch
    {
        TypeRefKind.Array => $"{Arguments[0].FullName}[{new string(',', Rank - 1)}]",
        TypeRefKind.Nullable => Arguments[0].FullName + "?",
        TypeRefKind.Named => Qualifier + Name + ArgumentList,
        _ => Name,
    };

    private string Qualifier => (Container?.FullName ?? Namespace) is { Length: > 0 } outer ? outer + "." : "";

    private string ArgumentList => Arguments.Count == 0 ? "" : $"<{string.Join(", ", Arguments.Select(static type => type.FullName))}>";

    public static TypeRef Struct(string keyword) => new(TypeRefKind.Keyword, keyword) { IsValueType = true };

    /// <summary>The type without <c>Nullable</c> or a <c>?</c> around it.</summary>
    public TypeRef NotNull() => Kind == TypeRefKind.Nullable ? Arguments[0] : this with { Annotation = Annotation.NotNull };

    /// <summary>The type with a <c>?</c>.</summary>
    public TypeRef OrNull() => this switch
    {
        { Kind: TypeRefKind.Nullable } => this,
        { IsValueType: true } => new(TypeRefKind.Nullable, "") { Arguments = [this], IsValueType = true },
        _ => this with { Annotation = Annotation.Nullable },
    };

    public override string ToString() => FullName;
}

internal enum TypeRefKind
{
    Named,

    /// <summary>One that C# has a keyword for, such as <c>int</c>.</summary>
    Keyword,
    Array,

    /// <summary><c>Nullable&lt;T&gt;</c>.</summary>
    Nullable,

    /// <summary>A type parameter, a type that is not found, or the empty argument of <c>List&lt;&gt;</c>.</summary>
    Unknown,
}

/// <summary>What the declaration of a reference says about null.</summary>
internal enum Annotation
{
    NotNull,
    Nullable,

    /// <summary>It is from code without nullable annotations.</summary>
    Unsaid,
}
