using System.ComponentModel;
using System.Text.Json.Serialization;
using UrlFramework.Binding;

namespace UrlFramework.Infrastructure;

/// <summary>What is needed before and after the call of one action.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionCode
{
    internal static readonly ActionCode None = new();

    private readonly Func<Input[], BindingSettings, InputBinder>? _createBinder;

    /// <summary>The parameters that are bound and validated before the call.</summary>
    public Input[] Inputs
    {
        get;
        init
        {
            field = value;

            // Only the generated code of an action with inputs comes here, so trimming drops the binder from other apps.
            _createBinder = static (inputs, settings) => new InputBinder(inputs, settings);
        }
    } = [];

    /// <summary>The serializer context that the action's attribute picks.</summary>
    public JsonSerializerContext? JsonContext { get; init; }

    /// <summary>Whether that context declares options of its own.</summary>
    public bool UsesContextOptions { get; init; }

    /// <summary>The binder for one of the endpoints of an action that has inputs.</summary>
    internal InputBinder CreateBinder(BindingSettings settings) => _createBinder!(Inputs, settings);
}
