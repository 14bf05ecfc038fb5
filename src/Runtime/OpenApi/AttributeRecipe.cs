using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;

namespace UrlFramework.OpenApi;

/// <summary>An attribute as a constructor call. Under Native AOT, reflection makes a parameter's attributes from these.</summary>
internal sealed class AttributeRecipe : CustomAttributeData
{
    private AttributeRecipe(
        [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type type, params object[] arguments)
    {
        ConstructorArguments = [.. arguments.Select(static argument => new CustomAttributeTypedArgument(argument))];
        Constructor = type.GetConstructor([.. arguments.Select(static argument => argument.GetType())])!;
    }

    public override ConstructorInfo Constructor { get; }

    public override IList<CustomAttributeTypedArgument> ConstructorArguments { get; }

    public override IList<CustomAttributeNamedArgument> NamedArguments => [];

    /// <summary>The recipe for an attribute that OpenAPI shows; null for any other, or if no constructor says all of it.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "These attributes are only read, and validate nothing.")]
    [UnconditionalSuppressMessage("Trimming", "IL2111", Justification = "The constructor that takes a Type is never the one looked up.")]
    public static AttributeRecipe? Of(Attribute attribute) => attribute switch
    {
        DescriptionAttribute text => new(typeof(DescriptionAttribute), text.Description),
        RegularExpressionAttribute regex => new(typeof(RegularExpressionAttribute), regex.Pattern),
        RangeAttribute { Minimum: int or double, MinimumIsExclusive: false, MaximumIsExclusive: false } range =>
            new(typeof(RangeAttribute), range.Minimum, range.Maximum),
        StringLengthAttribute length => new(typeof(LengthAttribute), length.MinimumLength, length.MaximumLength),
        LengthAttribute length => new(typeof(LengthAttribute), length.MinimumLength, length.MaximumLength),
        MinLengthAttribute length => new(typeof(MinLengthAttribute), length.Length),
        MaxLengthAttribute length => new(typeof(MaxLengthAttribute), length.Length),
        _ => null,
    };
}
