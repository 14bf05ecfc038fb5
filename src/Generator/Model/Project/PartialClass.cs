namespace UrlFramework.Generators.Model;

/// <summary>A partial controller, or a partial base class of one.</summary>
/// <param name="Type">The class.</param>
/// <param name="Guards">How many guards and other authorization attributes the generator sees on it.</param>
internal sealed record PartialClass(TypeRef Type, int Guards);
