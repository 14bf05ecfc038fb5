using UrlFramework.CodeFixes;

namespace Generator.Tests.CodeFixes;

public class CreateTemplateFixTests
{
    [Theory]
    [InlineData("public Task<Line?> EditAsync() => null!;", "@model Shop.Line\n")]
    [InlineData("public Reply<List<Line?>> Edit() => NotFound();", "@model System.Collections.Generic.List<Shop.Line?>\n")]
    [InlineData("public (int?, int) Edit() => default;", "@model int\n")]
    [InlineData("public void Edit() { }", "")]
    [InlineData("public Reply Edit() => Render(new[] { new { Id = 1 } });", "")]
    [InlineData("private record Mine; public Reply Edit() => Render(new Mine());", "")]
    [InlineData("""public Reply Other() => Render(new Line(), "cart/edit");""", "@model Shop.Line\n")]
    public async Task The_template_gets_the_model_that_it_is_given(string action, string expected)
    {
        var result = await new CreateTemplateFix().ApplyAsync(RazorStandIn.With(Project(action)), "Create Templates/cart/edit.cshtml");

        Assert.Equal(expected, result.Files["Templates/cart/edit.cshtml"]);
        Assert.Equal(2, result.Files.Count);
    }

    [Fact]
    public async Task The_first_template_brings_the_imports_file()
    {
        var result = await new CreateTemplateFix().ApplyAsync(RazorStandIn.On(Project("public Line Edit() => new();")), "Create Templates/cart/edit.cshtml");

        Assert.Equal("@inherits UrlFramework.ActionTemplate<TModel>\n", result.Files[RazorStandIn.ImportsPath]);
    }

    [Fact]
    public async Task Another_engine_s_template_starts_empty()
    {
        var result = await new CreateTemplateFix().ApplyAsync(Project("public Line Edit() => new();", """[TemplateOptions(Extension = "liquid")]"""), "Create Templates/cart/edit.liquid");

        Assert.Equal(KeyValuePair.Create("Templates/cart/edit.liquid", ""), Assert.Single(result.Files));
    }

    [Theory]
    [InlineData("../outside")]
    [InlineData("/rooted")]
    [InlineData(@"..\\outside")]
    [InlineData("")]
    public async Task No_file_is_offered_for_a_name_that_is_not_a_plain_path(string name)
    {
        var project = Project($$"""[TemplateName("{{name}}")] public void Edit() { }""");

        Assert.Equal("UF007", Assert.Single((await project.BuildAsync()).Diagnostics).Id);
        Assert.Empty(await new CreateTemplateFix().OfferAsync(project));
    }

    private static TestProject Project(string action, string attribute = "") => new($$"""namespace Shop; public record Line; {{attribute}} public class CartController : ActionController { {{action}} }""");
}
