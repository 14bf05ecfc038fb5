using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Responses;
using UrlFramework.Shared;
using UrlFramework.Table;
using UrlFramework.Templates;

namespace UrlFramework.Hosting;

/// <summary>Makes an action's writers from what its host and its assembly have.</summary>
internal sealed class ActionWriters(Site site, RouteTable table, ActionEntry action) : IActionWriters
{
    public DataWriter Data => DataFormats.CreateWriter(site.Json, JsonOptions(), action.Has(TableFlags.FlowStyle));

    public PageWriter Pages => new(site.Templates, table.Templates, action);

    public IRenderer NamedRenderer => site.Renderer(table, action);

    public ContentNegotiation Negotiation => new(site.Options.Renderers);

    /// <summary>The options that the action's JSON is read and written with.</summary>
    public JsonSerializerOptions JsonOptions()
    {
        var code = table.CodeOf(action);
        return site.Json.For(code.JsonContext, code.UsesContextOptions);
    }
}
