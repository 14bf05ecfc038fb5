using System.Text.Json;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>What errors need to know of their input, to be found by any spelling of a path and to be listed in order.</summary>
internal interface IErrorPaths
{
    /// <summary>The input's shape; null if nothing has described it.</summary>
    Shape? Shape { get; }

    /// <summary>How the client spells members; null for their own names.</summary>
    JsonNamingPolicy? NamingPolicy { get; }

    /// <summary>A field's path as binding spells it, without the parameter's name; null if it leads nowhere.</summary>
    string? Spell(string path);
}
