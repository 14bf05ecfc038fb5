using System.ComponentModel;
using System.Text.Json.Serialization;

namespace UrlFramework.Infrastructure;

/// <summary>What is needed before and after the call of one action.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionCode
{
    internal static readonly ActionCode None = new();

    /// <summary>The parameters that are bound and validated before the call.</summary>
    public Input[] Inputs { get; init; } = [];

    /// <summary>The serializer context that the action's attribute picks.</summary>
    public JsonSerializerContext? JsonContext { get; init; }

    /// <summary>Whether that context declares options of its own.</summary>
    public bool UsesContextOptions { get; init; }
}
