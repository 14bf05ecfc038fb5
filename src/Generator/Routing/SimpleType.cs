namespace UrlFramework.Generators.Routing;

/// <summary>What routes know of a type whose values are one piece of text.</summary>
/// <param name="Key">Its name in a table: a keyword such as <c>int</c>, or a user's type's full name.</param>
/// <param name="Members">An enum's names. Its other spellings give way to every route, and so clash with none.</param>
/// <param name="EnumKind"><c>enum</c> or <c>flags</c>; null for any other type.</param>
internal sealed record SimpleType(string Key, EquatableArray<string> Members = default, string? EnumKind = null)
{
    public static readonly SimpleType Text = new("string");

    public bool IsText => Key == "string";

    /// <summary>Whether every value fits in a <see cref="long"/>.</summary>
    public bool IsSmallInteger => Key is "int" or "long" or "short" or "sbyte" or "uint" or "ushort" or "byte";

    /// <summary>Whether ASP.NET Core has a constraint of this name, so that a pattern can show it.</summary>
    public bool IsPlatformConstraint => Key is "int" or "long" or "bool" or "guid" or "decimal" or "double" or "float" or "datetime";
}
