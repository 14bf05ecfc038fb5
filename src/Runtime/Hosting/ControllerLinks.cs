using System.ComponentModel;

namespace UrlFramework.Infrastructure;

/// <summary>The links of one controller's actions, each made on first use.</summary>
/// <param name="table">The controllers of its assembly.</param>
/// <param name="controller">The full name of its class.</param>
/// <param name="actions">The number of its actions.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ControllerLinks(RouteTable table, string controller, int actions)
{
    private readonly Link?[] _links = new Link?[actions];

    /// <summary>The link of the action at that position in the controller's table.</summary>
    public Link Of(int action) => _links[action] ??= table.Link(controller, action);
}
