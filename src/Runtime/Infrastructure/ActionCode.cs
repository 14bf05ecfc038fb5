using System.ComponentModel;
using System.Text.Json.Serialization;

namespace UrlFramework.Infrastructure;

/// <summary>The generated code of one action.</summary>
/// <param name="invoke">Calls the action.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionCode(Func<ActionController, ActionArguments, ValueTask<Outcome>> invoke)
{
    /// <summary>The parameters that are bound and validated before the call.</summary>
    public Input[] Inputs { get; init; } = [];

    /// <summary>The serializer context that the action's attribute picks.</summary>
    public JsonSerializerContext? JsonContext { get; init; }

    /// <summary>Whether that context declares options of its own.</summary>
    public bool UsesContextOptions { get; init; }

    /// <summary>What OpenAPI says of a data action.</summary>
    public ActionDocs? Docs { get; init; }

    internal Func<ActionController, ActionArguments, ValueTask<Outcome>> Invoke { get; } = invoke;
}
