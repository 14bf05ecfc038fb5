using System.Globalization;
using System.IO.Pipelines;
using System.Text;

namespace Pipeline.Tests;

public sealed class CsvRenderer : IRenderer
{
    public string ContentType => "text/csv; charset=utf-8";

    public bool CanRender(object model) => model is IEnumerable<Item>;

    public async ValueTask RenderAsync(object model, PipeWriter output, HttpContext context)
    {
        foreach (var item in (IEnumerable<Item>)model)
        {
            var row = string.Create(CultureInfo.InvariantCulture, $"\"{item.Name.Replace("\"", "\"\"")}\",{item.UnitPrice}\r\n");
            await output.WriteAsync(Encoding.UTF8.GetBytes(row));
        }

        context.Response.Headers.ContentDisposition = "attachment; filename=items.csv";
    }
}
