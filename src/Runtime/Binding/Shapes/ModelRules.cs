using System.ComponentModel;

namespace UrlFramework.Infrastructure;

/// <summary>What a model's declaration says about binding it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[Flags]
public enum ModelRules
{
    /// <summary>Generated code makes it from any source.</summary>
    None = 0,

    /// <summary>It customizes its JSON, which therefore goes to the serializer.</summary>
    UsesSerializer = 1,

    /// <summary>Only the serializer can make it.</summary>
    OnlyJson = 2,

    /// <summary>It is marked <c>[ValidateNever]</c>.</summary>
    NotValidated = 4,

    /// <summary>It is a class whose bound members can all be changed after it is made.</summary>
    Mutable = 8,

    /// <summary>A parameter's <c>[Bind]</c> names the only members that a request may give.</summary>
    Narrowed = 256,
}
