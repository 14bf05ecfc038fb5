namespace Benchmarks.Processes;

/// <summary>The size of small apps as Native AOT executables. Each is also run, to see that nothing it needs was trimmed away.</summary>
internal static class SizeSuite
{
    private const string OurServices = "builder.Services.AddUrlFramework();";
    private const string OurRoutes = "app.MapUrlFramework();";

    private const string OurText = """
        public class HelloController : UrlFramework.ActionController
        {
            public string Index() => "Hello";
        }
        """;

    private const string OurForm = """
        using System.ComponentModel.DataAnnotations;
        using Microsoft.AspNetCore.Mvc;
        using UrlFramework;

        public record Guest([Required, StringLength(40)] string Name, int Seats);

        public class HelloController : ActionController
        {
            [HttpGet]
            public Form<Guest> Index() => new();

            [HttpPost, TemplateName("hello/index")]
            public Reply<Form<Guest>> Book(Form<Guest> form) => form.IsValid ? Redirect(Routes.Hello.Index()) : form;
        }
        """;

    private const string OurPage = """
        @inherits UrlFramework.ActionTemplate<UrlFramework.Form<Guest>>
        @addTagHelper *, UrlFramework.Runtime
        @using UrlFramework
        <h1>Hello</h1>
        <form method="post" action="@Routes.Hello.Book()">
            <input field="Model.Fields.Name"> <p errors="Model.Fields.Name"></p>
            <input field="Model.Fields.Seats"> <p errors="Model.Fields.Seats"></p>
        </form>
        """;

    private const string TheirText = """app.MapGet("/hello", () => "Hello");""";

    private const string TheirForm = """
        app.MapGet("/hello", () => Results.RazorSlice<App.Slices.Hello, string>(""));
        app.MapPost("/hello/book", async Task<IResult> (HttpRequest request) =>
        {
            var form = await request.ReadFormAsync();
            var isValid = form["name"].ToString().Length is > 0 and <= 40 && int.TryParse(form["seats"], out _);
            return isValid ? Results.Redirect("/hello") : Results.RazorSlice<App.Slices.Hello, string>("Check the form.");
        });
        """;

    private const string TheirPage = """
        @inherits RazorSlices.RazorSlice<string>
        @removeTagHelper *, Microsoft.AspNetCore.Mvc.Razor
        <h1>Hello</h1>
        <form method="post" action="/hello/book"><input name="name"> <input name="seats"> <p>@Model</p></form>
        """;

    public static void Run()
    {
        Compare(
            "One action that returns a string",
            App(AppSource.Ours, "text", OurServices, OurRoutes, ("Hello.cs", OurText)),
            App(AppSource.Rdg, "text", "", TheirText));
        Compare(
            "A page with a validated form",
            App(AppSource.Ours, "form", OurServices, OurRoutes, ("Hello.cs", OurForm), ("Templates/hello/index.cshtml", OurPage)),
            App(AppSource.Slices, "form", "", TheirForm, ("Slices/Hello.cshtml", TheirPage)));
    }

    private static GeneratedApp App(string contender, string name, string services, string map, params (string Path, string Text)[] files)
    {
        var app = new GeneratedApp(contender, name, native: true);
        Scratch.Write(app.Folder, "Program.cs", AppSource.Program(services, map));
        Array.ForEach(files, file => Scratch.Write(app.Folder, file.Path, file.Text));
        return app.Build();
    }

    private static void Compare(string title, params GeneratedApp[] apps) =>
        Comparison.Run($"Native AOT size: {title}", ["KB"], 1, apps.Select(app => (app.Contender, (Func<double[]>)(() => Measure(app)))));

    private static double[] Measure(GeneratedApp app)
    {
        var program = Path.Combine(app.Folder, "bin/out/App");
        using var server = new Server(program, app.Folder);
        using var client = server.NewClient();
        var answer = client.GetStringAsync("/hello/").GetAwaiter().GetResult();
        return answer.Contains("Hello", StringComparison.Ordinal)
            ? [new FileInfo(program).Length / 1024.0]
            : throw new InvalidOperationException($"{app.Contender} answered: {answer}");
    }
}
