using UrlFramework.CodeFixes;

namespace Generator.Tests.CodeFixes;

public class NonActionFixTests
{
    [Theory]
    [InlineData("public decimal Total() => 0;", "\n")]
    [InlineData("[Obsolete] public T Total<T>() => default!;", "\r\n")]
    [InlineData("public string Total(ref int sum) => \"\";", "\n")]
    [InlineData("public string Total(Func<int>   price) => \"\";", "\n")]
    public async Task The_attribute_goes_between_the_comment_and_the_method(string method, string lineEnd)
    {
        string Source(string line) => $"public class CartController : ActionController\n{{\n\t/// <summary>Adds up.</summary>\n{line}\t{method}\n}}".Replace("\n", lineEnd);

        var result = await new NonActionFix().ApplyAsync(new TestProject(Source("")), "Mark 'Total' [NonAction]");

        Assert.Equal(Source("\t[NonAction]\n"), result.Sources[0]);
    }

    [Fact]
    public async Task Fixing_all_marks_each_method_once()
    {
        var result = await new NonActionFix().ApplyAllAsync(new TestProject("""
            public class CartController : ActionController
            {
                public string Swap(ref int a, ref int b) => "";
                public decimal Total() => 0;
                public string Index() => "";
            }
            """));

        Assert.Equal(2, result.Sources[0].Split("[NonAction]").Length - 1);
    }

    [Fact]
    public async Task It_is_not_offered_where_it_would_not_help() => Assert.Empty(await new NonActionFix().OfferAsync(new TestProject("""
        public abstract class Base : ActionController { public void Page() { } }
        public class CartController(string name) : Base { public string Index() => name; }
        public class OrderController : Base { [ValidateAntiForgeryToken] public Reply Save() => Render(); }
        """)));
}
