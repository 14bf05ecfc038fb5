using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using UrlFramework.Binding;

namespace UrlFramework.Infrastructure;

/// <summary>A member of a model, or a parameter of an action.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Member(string name, Shape shape, MemberRules rules)
{
    private Func<object, object?>? _get;

    /// <summary>The name that an attribute gives its field.</summary>
    public string? Alias { get; init; }

    /// <summary>The name that <c>[JsonPropertyName]</c> gives it, which in JSON replaces its own.</summary>
    public string? JsonName { get; init; }

    /// <summary>The name that messages call it by.</summary>
    public Func<string?>? Display { get; init; }

    /// <summary>The hint that <c>[Display]</c> gives its empty control.</summary>
    public Func<string?>? Prompt { get; init; }

    /// <summary>The composite format that <c>[DisplayFormat]</c> gives its value.</summary>
    public string? Format { get; init; }

    /// <summary>The text that <c>[DisplayFormat]</c> gives it when it has no value.</summary>
    public string? NullText { get; init; }

    /// <summary>Its name as words, such as <c>Ticket price</c>; null if that is its name.</summary>
    public string? Words { get; init; }

    /// <summary>The text of its default, if that is a constant other than the empty string.</summary>
    public string? Default { get; init; }

    /// <summary>The kind of data that an attribute says it holds.</summary>
    public DataType? DataType { get; init; }

    /// <summary>The members of its enum, or of its items' enum, in the order declared. Each has its name and its label.</summary>
    public Func<(string Name, string? Label)[]>? Choices { get; init; }

    /// <summary>Reads it from its model.</summary>
    public Func<object, object?>? Get
    {
        get => _get;
        init => _get = value;
    }

    /// <summary>Its validation attributes.</summary>
    public ValidationAttribute[] Validators
    {
        get;
        init
        {
            field = value;
            Checks = MemberCheck.For(value);
            var isOptionalText = Shape.Type == typeof(string) && Is(MemberRules.Nullable) && !IsRequired && !Is(MemberRules.NotValidated);
            ChecksBlankAsNull = isOptionalText && Array.Exists(value, static validator => validator is not CompareAttribute);
        }
    } = [];

    internal string Name { get; } = name;

    /// <summary>The name of its field.</summary>
    internal string Key => Alias ?? Name;

    internal FieldName[] KeySteps => field ??= FieldName.Steps(Key);

    internal Shape Shape { get; } = shape;

    /// <summary>Its shape, if that is a simple one.</summary>
    internal Codec? Codec { get; } = shape as Codec;

    /// <inheritdoc cref="Shape.IsValue"/>
    internal bool IsValue { get; } = shape.IsValue;

    /// <summary>Its validation attributes, in the order that they run.</summary>
    internal MemberCheck[] Checks { get; private init; } = [];

    /// <summary>Its validation attributes, unless it is marked <c>[ValidateNever]</c>.</summary>
    internal ValidationAttribute[] RunningValidators => Is(MemberRules.NotValidated) ? [] : Validators;

    internal FieldTraits Traits => field ??= TraitsReader.OfMember(this);

    /// <summary>Whether it is an optional text whose attributes are about its content, so that an empty one is null to them.</summary>
    internal bool ChecksBlankAsNull { get; private init; }

    /// <summary>Whether it is marked <c>[Required]</c>.</summary>
    internal bool IsRequired => Checks is [{ IsRequired: true }, ..];

    /// <summary>Whether it may be null or has a default.</summary>
    internal bool IsOptional => Is(MemberRules.Nullable | MemberRules.HasDefault);

    internal string DisplayName => Display?.Invoke() ?? Key;

    /// <summary>Whether a request may give it.</summary>
    internal bool IsBound => !Is(MemberRules.Never | MemberRules.ReadOnly);

    /// <summary>The kind of data that it holds, which a validator such as <c>[EmailAddress]</c> may also give.</summary>
    internal DataType? KindOfData => DataType ?? Validators.OfType<DataTypeAttribute>().FirstOrDefault()?.DataType;

    /// <summary>Whether it holds only the day of a date and time.</summary>
    internal bool IsDate => KindOfData == System.ComponentModel.DataAnnotations.DataType.Date;

    internal bool Is(MemberRules any) => (rules & any) != 0;

    /// <summary>A value as its validation attributes see it.</summary>
    internal object? AsChecked(object? value) => ChecksBlankAsNull && value is "" ? null : value;

    /// <summary>Reads it from a model that was made from no fields; false if its getter counts on what such a model lacks.</summary>
    internal bool TryGetDefault(object? blank, out object? value)
    {
        value = null;
        try
        {
            value = blank is null ? null : Get?.Invoke(blank);
            return blank is not null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return false;
        }
    }

    internal void ReadWith(Func<object, object?> get) => _get = get;
}
