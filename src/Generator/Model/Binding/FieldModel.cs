namespace UrlFramework.Generators.Model;

/// <summary>What a parameter of an action and a member of a model have in common: a named value that a request may give.</summary>
internal sealed record FieldModel
{
    /// <summary>Its C# name.</summary>
    public required string Name { get; init; }

    /// <summary>The name that an attribute gives it in requests.</summary>
    public string? Alias { get; init; }

    public string Key => Alias ?? Name;

    /// <summary>Its type as declared; <c>T</c> for a <c>Form&lt;T&gt;</c>, and <c>object</c> if generated code cannot name it.</summary>
    public required TypeRef Type { get; init; }

    /// <summary>Null for a member that no request gives.</summary>
    public required Shape? Shape { get; init; }

    public bool IsNullable { get; init; }

    /// <summary>Whether it has a default or an initializer, or is a collection that is filled in place.</summary>
    public bool HasDefault { get; init; }

    /// <summary>A parameter's default. That of a property is known only from an instance.</summary>
    public Constant? Default { get; init; }

    /// <summary>Whether it is marked <c>[BindRequired]</c> or <c>[JsonRequired]</c>.</summary>
    public bool MustBeSent { get; init; }

    /// <summary>Its validation attributes, which do not run if it <see cref="SkipsValidation"/>.</summary>
    public EquatableArray<AttributeModel> Validators { get; init; }

    /// <summary>
    /// Whether <c>[ValidateNever]</c> is on it, its model or its type: nothing in it is validated, and it is not required.
    /// </summary>
    public bool SkipsValidation { get; init; }

    /// <summary>The name that <c>[Display]</c> or <c>[DisplayName]</c> gives it.</summary>
    public DisplayText? Display { get; init; }

    /// <summary>The hint that <c>[Display]</c> gives its empty control.</summary>
    public DisplayText? Prompt { get; init; }

    /// <summary>The composite format that <c>[DisplayFormat]</c> gives its value.</summary>
    public string? Format { get; init; }

    /// <summary>The text that <c>[DisplayFormat]</c> gives it when it has no value.</summary>
    public string? NullText { get; init; }

    /// <summary>Its name as words, such as <c>Ticket price</c>, for a label if it has no <see cref="Display"/>.</summary>
    public string Words { get; init; } = "";

    /// <summary>The member of the platform's <c>DataType</c> that an attribute gives it, such as <c>Date</c>.</summary>
    public string? DataType { get; init; }

    /// <summary>Whether it is marked <c>[HiddenInput]</c> or <c>[Timestamp]</c>.</summary>
    public bool IsHidden { get; init; }
}

/// <summary>A name for people.</summary>
/// <param name="Text">The name, or its key among resources.</param>
/// <param name="Resource">The <c>[Display]</c> that looks the text up, if it has a <c>ResourceType</c>.</param>
internal sealed record DisplayText(string Text, AttributeModel? Resource = null);
