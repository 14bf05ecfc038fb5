namespace Routing.Tests.Controllers;

public class CalendarController : ActionController
{
    [UrlParameters("{year:length(4)}/{month:length(2)}")]
    public string Month(int year, int month) => $"{year} {month}";

    [UrlParameters("{number?}")]
    public string Week(int? number = null) => $"week {number}";

    [Route("of/{year}/"), Route("of/{year}/{month}"), Route("~/day/{year}/{month}/{day}/")]
    public string Span(int year, int? month = null, int? day = null) => $"{year} {month} {day}";

    [Route("/now"), KeepConventionRoute]
    public string Today() => "today";

    [Route("events/{colour}/{hours}/"), RouteWith("urgent/", "colour", Colour.Red, "hours", "1.5")]
    public string Events(Colour colour, decimal hours, int page = 1) => $"{colour} {hours} {page}";

    [Route("list/{sort=date}/{page=1}")]
    public string List(string sort, int page) => $"{sort} {page}";

    [Route("export/{name}.{format?}")]
    public string Export(string name, string? format = null) => $"{name} {format}";

    [Route("feed/{**source}")]
    public string Feed(Label? source = null) => source?.Text ?? "none";

    [HttpGet("read"), HttpPost("write"), AcceptVerbs("PUT", Route = "replace")]
    public string Verbs() => Request.Method;

    [Route("café {{100%}}/[[a]]:b")]
    public string Odd() => "odd";

#nullable disable
    [Route("note/{text?}")]
    public string Note(string text) => text ?? "null";
#nullable restore
}

[UrlPrefix("in/{language=en}")]
public class LocalizedController : ActionController
{
    public string Show(int id) => $"{Request.RouteValues["language"]} {id}";
}

[UrlPrefix("org/{organization:int}"), UrlPrefix("own")]
public class InvoiceController : ActionController
{
    public string Show(int id) => $"{Request.RouteValues["organization"]} {id}";
}

[Area("staff"), Route("v1/[area]/[controller]"), Route("v2/[action]/[controller]")]
public class PayRollController : ActionController
{
    public string RunAll() => "run";
}

[Route("ordered", Order = -1)]
public class EarlyController : ActionController
{
    public string Index(string word) => $"early {word}";

    [Route("late", Order = 0)]
    public string Late() => "late";
}

[Route(""), NoConventionRoutes]
public class RootController : ActionController
{
    [HttpGet("")]
    public string Home() => "home";

    public string Hidden() => "hidden";
}
