using Microsoft.AspNetCore.Mvc;
using UrlFramework;

namespace Liquid;

public record Greeting(string Name);

[Route(""), TemplateOptions(Extension = "liquid")]
public class GreetingController : ActionController
{
    [HttpGet]
    public string[] Index() => ["world", "tea & cake", "<b>markup</b>"];

    [HttpGet]
    public Greeting Hello(string name) => new(name);

    protected override IResult? BeforeFilter()
    {
        ViewData["title"] = "Greetings";
        return null;
    }
}
