namespace UrlFramework.Generators.Model;

/// <summary>An attribute as plain data: all that it takes to make it again.</summary>
/// <param name="Type">Its class.</param>
/// <param name="Arguments">Its constructor's arguments.</param>
/// <param name="Settings">The properties that it sets.</param>
/// <param name="Warnings">The warnings that using that constructor and those properties raises.</param>
internal sealed record AttributeModel(
    TypeRef Type,
    EquatableArray<Constant> Arguments,
    EquatableArray<AttributeSetting> Settings,
    EquatableArray<string> Warnings);

internal sealed record AttributeSetting(string Name, Constant Value);
