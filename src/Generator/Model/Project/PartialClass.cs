namespace UrlFramework.Generators.Model;

/// <summary>A partial controller, or a partial base class of one.</summary>
/// <param name="Type">The class.</param>
/// <param name="OpenMethods">The names of the methods that another generator could complete or override.</param>
/// <param name="Seen">How many such methods the generator sees in the class, plus the guards on them and on the class.</param>
internal sealed record PartialClass(TypeRef Type, EquatableArray<string> OpenMethods, int Seen);
