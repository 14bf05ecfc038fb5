using System.ComponentModel;

namespace UrlFramework.Infrastructure;

/// <summary>What a member's declaration says about a field that is absent or empty.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[Flags]
public enum MemberRules
{
    /// <summary>It must be sent.</summary>
    None = 0,

    /// <summary>It may be null.</summary>
    Nullable = 1,

    /// <summary>It has a default value or an initializer.</summary>
    HasDefault = 2,

    /// <summary>It is a property that can be left as the constructor made it.</summary>
    Settable = 4,

    /// <summary>It is marked <c>[BindRequired]</c>.</summary>
    MustBeSent = 8,

    /// <summary>It is never taken from a request.</summary>
    Never = 16,

    /// <summary>It is marked <c>[JsonIgnore]</c>, and so is not taken from JSON.</summary>
    NotJson = 32,

    /// <summary>It has no public setter, and so is only validated.</summary>
    ReadOnly = 64,

    /// <summary>It is marked <c>[FromQuery]</c>, and so is read from the query even if its model is read from the body.</summary>
    InQuery = 128,

    /// <summary>It is marked <c>[ValidateNever]</c>: nothing in it is validated or required.</summary>
    NotValidated = 256,

    /// <summary>A <c>[Bind]</c> leaves it out, so not even its model may report it.</summary>
    Excluded = 512,

    /// <summary>It identifies its model in a store.</summary>
    Key = 1024,

    /// <summary>It has no public getter.</summary>
    WriteOnly = 2048,

    /// <summary>A form carries it without showing it.</summary>
    Hidden = 4096,
}
