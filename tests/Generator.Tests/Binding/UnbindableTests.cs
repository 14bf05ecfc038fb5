using System.Globalization;
using Generator.Tests.Support;

namespace Generator.Tests.Binding;

/// <summary>UF006 stands on the parameter, says what to write instead, and is the only error.</summary>
public class UnbindableTests
{
    [Theory]
    [InlineData("Func<int> p", "", "mark it [FromServices] or remove it")]
    [InlineData("System.IO.Stream p", "", "read Request.Body")]
    [InlineData("[FromForm] IFormCollection p", "", "read Request.Form")]
    [InlineData("IFormCollection p", "", "read Request.Form")]
    [InlineData("object p", "", "mark it [FromBody]")]
    [InlineData("int[,] p", "", "use an array")]
    [InlineData("Stack<int> p", "", "use an array or a List<int>")]
    [InlineData("Form<int> p", "", "Form<T> takes a class or a record")]
    [InlineData("[FromQuery] IFormFile p", "", "a file comes from a form")]
    [InlineData("[FromQuery, FromForm] int p", "", "keep one")]
    [InlineData("[FromHeader] M p", "public record M(int A);", "implement IParsable<T>")]
    [InlineData("[AsParameters] M p", "public record M(int A);", "list the parameters")]
    [InlineData("[FromBody] M first, [FromBody] M p", "public record M(int A);", "a request has one body")]
    [InlineData("Dictionary<M, int> p", "public record M(int A);", "keys are strings, numbers or enums")]
    [InlineData("M p", "public abstract class M { public int A { get; set; } }", "use a concrete type")]
    [InlineData("M p", "public class M { public M(int a) { } public M(string b) { } }", "[JsonConstructor]")]
    [InlineData("[FromQuery] M p", "public class M { public void Run() { } }", "mark the parameter [FromServices]")]
    [InlineData("M p", "public record M(IServiceProvider Services);", "mark the parameter [FromServices]")]
    [InlineData("M p", "public class M(int a, IDisposable b) { public object Get() => (a, b); }", "in 'M.b'")]
    [InlineData("M p", "public record M(int A, Action Done);", "in 'M.Done'")]
    [InlineData("M p", "public record M(int UnitPrice, int Unit_Price);", "rename one")]
    [InlineData("M p", "public record M([FromHeader] int A);", "[FromHeader] works on an action's parameter")]
    [InlineData("M p", "public record M([FromBody] int A);", "[FromBody] works on an action's parameter")]
    [InlineData("M p", "[Microsoft.AspNetCore.Mvc.ModelBinding.BindNever] public record M(int A);", "remove the parameter")]
    [InlineData("M p", "public class M { public int A { get; set; } public N Inner { get; } = new(); } public class N { public int B { get; set; } }", "'M.Inner' has no setter")]
    [InlineData("M p", "public record M(int A, M Next);", "through 'Next'")]
    [InlineData("M p", "public record M(N Inner); public class N { public required M Outer { get; set; } }", "make that member nullable")]
    [InlineData("M<int> p", "public record M<T>(M<List<T>>? Next);", "expands without end")]
    public async Task It_is_reported(string parameters, string types, string advice)
    {
        var source = $"public class CartController : ActionController {{ public string Save({parameters}) => \"\"; }} {types}";

        var built = await new TestProject(source).BuildAsync();

        var diagnostic = Assert.Single(built.Diagnostics);
        Assert.Equal(("UF006", "p"), (diagnostic.Id, source.Substring(diagnostic.Location.SourceSpan.Start, diagnostic.Location.SourceSpan.Length)));
        Assert.Contains(advice, diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }
}
