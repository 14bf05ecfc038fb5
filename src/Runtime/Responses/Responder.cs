using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Table;
using UrlFramework.Templates;

namespace UrlFramework.Responses;

/// <summary>Picks the renderer for each outcome of one action.</summary>
internal sealed class Responder(ActionEntry action, IActionWriters writers)
{
    private readonly OutcomeKind _declared = DeclaredKind(action);

    private DataWriter Data => field ??= writers.Data;

    private PageWriter Pages => field ??= writers.Pages;

    private IRenderer NamedRenderer => field ??= writers.NamedRenderer;

    private ContentNegotiation Negotiation => field ??= writers.Negotiation;

    public Task WriteAsync(IPageContext context, in Outcome outcome)
    {
        var kind = outcome.Kind switch
        {
            OutcomeKind.Value when _declared == OutcomeKind.Page && outcome.Model is string => OutcomeKind.Text,
            OutcomeKind.Value or OutcomeKind.Void => _declared,
            var given => given,
        };
        var response = context.HttpContext.Response;
        var mayBeAnswered = outcome.Kind != OutcomeKind.Value || kind is OutcomeKind.Page or OutcomeKind.Auto;
        if (mayBeAnswered && IsAnswered(response, outcome))
        {
            return Task.CompletedTask;
        }

        var status = outcome.Status != 0 ? outcome.Status : response.StatusCode;
        if ((StatusOfResult(outcome) ?? status) == StatusCodes.Status304NotModified && !response.HasStarted)
        {
            VaryAsWithBody(response.HttpContext, kind);
        }

        return kind == OutcomeKind.Auto ? NegotiateAsync(context, outcome, status) : WriteAsync(context, outcome, status, kind, null);
    }

    /// <summary>Whether this request would be answered in JSON or YAML, so that a login page is of no use to its sender.</summary>
    public bool AnswersWithData(HttpRequest request)
    {
        var kind = _declared == OutcomeKind.Auto ? Negotiation.Choose(request, Pages.Exists, null)?.Kind : _declared;
        return kind is OutcomeKind.Json or OutcomeKind.Yaml;
    }

    private static OutcomeKind DeclaredKind(ActionEntry action) => action switch
    {
        _ when action.Has(TableFlags.Json) => OutcomeKind.Json,
        _ when action.Has(TableFlags.Yaml) => OutcomeKind.Yaml,
        _ when action.Has(TableFlags.Text) => OutcomeKind.Text,
        _ when action.Has(TableFlags.Auto) => OutcomeKind.Auto,
        _ when action.Has(TableFlags.Custom) => OutcomeKind.Custom,
        _ => OutcomeKind.Page,
    };

    private static Task Empty(HttpResponse response, int status)
    {
        response.StatusCode = status;
        CacheRule.Settle(response.HttpContext, response.Headers);
        return Task.CompletedTask;
    }

    /// <summary>Whether the action has answered by itself, so that a page would show what the answer withholds.</summary>
    private static bool IsAnswered(HttpResponse response, in Outcome outcome) => outcome.Kind switch
    {
        OutcomeKind.Answered => true,
        OutcomeKind.Void =>
            ResponseState.HasBegun(response) || ResponseState.SendsElsewhere(response) || ResponseState.Challenges(response),
        OutcomeKind.Value => outcome.Status == 0 && ResponseState.SendsElsewhere(response),
        _ => false,
    };

    private static int? StatusOfResult(in Outcome outcome) =>
        outcome.Detail is IResult result ? (ResultWriter.Unwrap(result) as IStatusCodeHttpResult)?.StatusCode : null;

    /// <summary>Gives a 304 the <c>Vary</c> of the answer that it stands for, because a cache takes over its headers.</summary>
    private void VaryAsWithBody(HttpContext http, OutcomeKind kind)
    {
        var isBare = kind is OutcomeKind.Empty or OutcomeKind.Result;
        OutcomeKind? withBody = isBare ? _declared : kind;
        if (withBody == OutcomeKind.Auto)
        {
            withBody = Negotiation.Choose(http.Request, Pages.Exists, null)?.Kind;
        }

        // Any other outcome of an [AutoAction] gets this header as it is negotiated.
        if (isBare && _declared == OutcomeKind.Auto)
        {
            http.Response.Headers.Append("Vary", "Accept");
        }

        if (withBody == OutcomeKind.Page && !action.Has(TableFlags.NoAjax) && Pages.Exists)
        {
            http.Response.Headers.Append("Vary", AjaxRequest.Vary);
        }
    }

    private Task NegotiateAsync(IPageContext context, in Outcome outcome, int status)
    {
        var http = context.HttpContext;
        http.Response.Headers.Append("Vary", "Accept");
        CacheRule.RequireKey(http, "Accept");

        // The client's choice decides what the body is, so a type that the action set would mislabel it.
        http.Response.ContentType = null;
        if (Negotiation.Choose(http.Request, Pages.Exists, outcome.Model) is { } offer)
        {
            return WriteAsync(context, outcome, status, offer.Kind, offer.Renderer);
        }

        // With no body to send, any format will do.
        return outcome.Kind == OutcomeKind.Void || ResponseBody.IsForbidden(outcome.Status)
            ? WriteAsync(context, outcome, status, OutcomeKind.Json, null)
            : Negotiation.Refusal(Pages.Exists, outcome.Model).ExecuteAsync(http);
    }

    private Task WriteAsync(IPageContext context, in Outcome outcome, int status, OutcomeKind kind, IRenderer? renderer)
    {
        var http = context.HttpContext;
        var response = http.Response;
        if (kind == OutcomeKind.Result)
        {
            return ResultWriter.ExecuteAsync(http, (IResult)outcome.Detail!, outcome.Status);
        }

        if (kind == OutcomeKind.Empty || ResponseBody.IsForbidden(status))
        {
            return Empty(response, status);
        }

        switch (kind)
        {
            case OutcomeKind.Page:
                return Pages.WriteAsync(context, outcome.Model, outcome.Detail as string, status);
            case OutcomeKind.ErrorPage:
                response.ContentType = null;
                return Pages.WriteErrorAsync(context, outcome.Model, status);
            case OutcomeKind.Redirect:
                response.Headers.Location = RedirectTarget.ToHeader((string)outcome.Detail!, http.Request);
                return Empty(response, status);
            case var _ when outcome.Kind == OutcomeKind.Void:
                return Empty(response, status == StatusCodes.Status200OK ? StatusCodes.Status204NoContent : status);
            case OutcomeKind.Json:
                return Data.WriteJsonAsync(response, outcome, status);
            case OutcomeKind.Yaml:
                return Data.WriteYamlAsync(response, outcome, status);
            case OutcomeKind.Text when outcome.Model is string text:
                return ResponseBody.SendAsync(response, status, outcome.Detail as string, text);
            case OutcomeKind.Text:
                return Data.WriteIndentedAsync(response, outcome, status);
            default:
                return DataWriter.WriteAsync(http, renderer ?? NamedRenderer, outcome.Model!, status);
        }
    }
}
