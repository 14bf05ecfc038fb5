namespace Routing.Tests.Controllers;

public class ConstraintController : ActionController
{
    [UrlParameters("{value:int}")]
    public string Whole(string value) => value;

    [UrlParameters("{value:long}")]
    public string Wide(string value) => value;

    [UrlParameters("{value:bool}")]
    public string Truth(string value) => value;

    [UrlParameters("{value:guid}")]
    public string Id(string value) => value;

    [UrlParameters("{value:datetime}")]
    public string Moment(string value) => value;

    [UrlParameters("{value:decimal}")]
    public string Money(string value) => value;

    [UrlParameters("{value:double}")]
    public string Real(string value) => value;

    [UrlParameters("{value:float}")]
    public string Small(string value) => value;

    [UrlParameters("{value:length(3)}")]
    public string Exact(string value) => value;

    [UrlParameters("{value:length(2,3)}")]
    public string Between(string value) => value;

    [UrlParameters("{value:minlength(3)}")]
    public string AtLeast(string value) => value;

    [UrlParameters("{value:maxlength(3)}")]
    public string AtMost(string value) => value;

    [UrlParameters("{value:min(10)}")]
    public string From(string value) => value;

    [UrlParameters("{value:max(10)}")]
    public string UpTo(string value) => value;

    [UrlParameters("{value:range(1,9)}")]
    public string Within(string value) => value;

    [UrlParameters("{value:alpha}")]
    public string Letters(string value) => value;

    [UrlParameters("{value:slug}")]
    public string Slug(string value) => value;

    [UrlParameters("{value:file}")]
    public string File(string value) => value;

    [UrlParameters("{value:nonfile}")]
    public string NoFile(string value) => value;

    [UrlParameters("{value:required}")]
    public string Given(string value) => value;

    [UrlParameters("{value:regex(^[a-z]{{2}}-\\d$)}")]
    public string Code(string value) => value;

    [UrlParameters("{value:regex(^[[a-z]]+$)}")]
    public string MvcCode(string value) => value;

    [UrlParameters("{value:regex(^[^/]+$)}")]
    public string NoSlash(string value) => value;

    [UrlParameters("{value:regex(^(a+)+$)}")]
    public string Nested(string value) => value;

    [UrlParameters("{value:regex(^(?=a)(a+)+$)}")]
    public string Looking(string value) => value;

    [UrlParameters("{value:even}")]
    public string Even(string value) => value;

    [UrlParameters("{*values:maxlength(3)}/")]
    public string Few(params string[] values) => string.Join('|', values);
}
