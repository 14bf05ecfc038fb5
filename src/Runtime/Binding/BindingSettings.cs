using System.Text.Json;

namespace UrlFramework.Binding;

/// <summary>What binding needs to know of the host, for one action.</summary>
/// <param name="limits">How much input is accepted.</param>
/// <param name="json">Gives the action's serializer options. They cost time to make, and only a JSON body needs them.</param>
internal sealed class BindingSettings(BindingLimits limits, Func<JsonSerializerOptions> json)
{
    public BindingLimits Limits { get; } = limits;

    public JsonSerializerOptions Json => field ??= json();
}
