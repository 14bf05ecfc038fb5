namespace UrlFramework.Generators.Model;

/// <summary>What can be wrong with a link that is asked for by name, or with a type that is sent as data.</summary>
internal enum UseCause
{
    UnknownRoute,
    UnknownActionOfController,
    UnknownAction,
    HardCodedUrl,
    UnlistedType,
    AnonymousType,
    ExposedSecret,
}
