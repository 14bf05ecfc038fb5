using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace UrlFramework.Infrastructure;

/// <summary>A member of a model, or a parameter of an action.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Member(string name, Shape shape, MemberRules rules)
{
    /// <summary>The name that an attribute gives its field.</summary>
    public string? Alias { get; init; }

    /// <summary>The name that messages call it by.</summary>
    public Func<string?>? Display { get; init; }

    /// <summary>Reads it from its model.</summary>
    public Func<object, object?>? Get { get; init; }

    /// <summary>Its validation attributes.</summary>
    public ValidationAttribute[] Validators
    {
        get;
        init
        {
            // Limits in source code must not change their meaning with the host's culture.
            foreach (var validator in value)
            {
                if (validator is RangeAttribute range)
                {
                    range.ParseLimitsInInvariantCulture = true;
                    range.ConvertValueInInvariantCulture = true;
                }
            }

            field = value;
        }
    } = [];

    internal string Name { get; } = name;

    /// <summary>The name of its field.</summary>
    internal string Key => Alias ?? Name;

    internal Shape Shape { get; } = shape;

    internal string DisplayName => Display?.Invoke() ?? Key;

    internal bool Is(MemberRules any) => (rules & any) != 0;
}
