using System.Globalization;

namespace UrlFramework.Generators.Model;

/// <summary>A value that is known at compile time: a parameter's default, or an attribute's argument.</summary>
internal abstract record Constant
{
    public static readonly Constant Null = new NullConstant();
    public static readonly Constant Zero = new ZeroConstant();

    /// <summary>Whether it is what <c>default</c> gives for any type.</summary>
    public bool IsNullOrZero => this is NullConstant or ZeroConstant;
}

internal sealed record NullConstant : Constant;

/// <summary>The <c>default</c> of a struct.</summary>
internal sealed record ZeroConstant : Constant;

/// <summary>A string, a character, a truth value, a number or a <see cref="DateTime"/>.</summary>
internal sealed record PrimitiveConstant(object Value) : Constant
{
    /// <summary>The value as its codec reads it. It takes part in equality, which tells <c>1.0m</c> from <c>1.00m</c>.</summary>
    public string Text { get; } = Value switch
    {
        bool truth => truth ? "true" : "false",
        double or float => ((IFormattable)Value).ToString("R", CultureInfo.InvariantCulture),
        DateTime moment => moment.ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(Value, CultureInfo.InvariantCulture),
    };
}

/// <summary>A value of an enum.</summary>
/// <param name="Type">The enum.</param>
/// <param name="Member">A member that has the value and raises no warning; null if there is none.</param>
/// <param name="Number">The value in decimal digits.</param>
internal sealed record EnumConstant(TypeRef Type, string? Member, string Number) : Constant;

internal sealed record TypeConstant(TypeRef Type) : Constant;

internal sealed record ArrayConstant(TypeRef Type, EquatableArray<Constant> Items) : Constant;

/// <summary>An argument that must have its parameter's type, so that the same overload is chosen.</summary>
internal sealed record CastConstant(TypeRef Type, Constant Value) : Constant;
