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

    public Task WriteAsync(IPageContext controller, in Outcome outcome)
    {
        // The commonest answer of an API skips the choices below.
        if (_declared == OutcomeKind.Json && outcome is { Kind: OutcomeKind.Value, Status: 0 } && controller.HttpContext.Response is { StatusCode: StatusCodes.Status200OK } response)
        {
            return Data.WriteJsonAsync(response, outcome, StatusCodes.Status200OK);
        }

        return ChooseAndWriteAsync(controller, outcome);
    }

    /// <summary>Whether this request would be answered in JSON or YAML, so that a login page is of no use to its sender.</summary>
    public bool AnswersWithData(HttpRequest request) =>
        (_declared == OutcomeKind.Auto ? Negotiation.Choose(request, Pages.Exists, null)?.Kind : _declared) is OutcomeKind.Json or OutcomeKind.Yaml;

    private static OutcomeKind DeclaredKind(ActionEntry action) =>
        action.Has(TableFlags.Json) ? OutcomeKind.Json
        : action.Has(TableFlags.Yaml) ? OutcomeKind.Yaml
        : action.Has(TableFlags.Text) ? OutcomeKind.Text
        : action.Has(TableFlags.Auto) ? OutcomeKind.Auto
        : action.Has(TableFlags.Custom) ? OutcomeKind.Custom
        : OutcomeKind.Page;

    private static Task Empty(HttpResponse response, int status)
    {
        response.StatusCode = status;
        return Task.CompletedTask;
    }

    private Task ChooseAndWriteAsync(IPageContext controller, in Outcome outcome)
    {
        var kind = outcome.Kind switch
        {
            OutcomeKind.Value when _declared == OutcomeKind.Page && outcome.Model is string => OutcomeKind.Text,
            OutcomeKind.Value or OutcomeKind.Void => _declared,
            var given => given,
        };
        return kind == OutcomeKind.Auto ? NegotiateAsync(controller, outcome) : WriteAsync(controller, outcome, kind, null);
    }

    private Task NegotiateAsync(IPageContext controller, in Outcome outcome)
    {
        controller.HttpContext.Response.Headers.Append("Vary", "Accept");
        OutputCacheCheck.RequireKey(controller.HttpContext, "Accept");
        if (Negotiation.Choose(controller.HttpContext.Request, Pages.Exists, outcome.Model) is { } offer)
        {
            return WriteAsync(controller, outcome, offer.Kind, offer.Renderer);
        }

        // With no body to send, any format will do.
        return outcome.Kind == OutcomeKind.Void || ResponseBody.IsForbidden(outcome.Status)
            ? WriteAsync(controller, outcome, OutcomeKind.Json, null)
            : Negotiation.Refusal(Pages.Exists, outcome.Model).ExecuteAsync(controller.HttpContext);
    }

    private Task WriteAsync(IPageContext controller, in Outcome outcome, OutcomeKind kind, IRenderer? renderer)
    {
        var context = controller.HttpContext;
        var response = context.Response;
        if (kind == OutcomeKind.Result)
        {
            if (outcome.Status != 0)
            {
                response.StatusCode = outcome.Status;
            }

            return ((IResult)outcome.Detail!).ExecuteAsync(context);
        }

        if (outcome.Kind == OutcomeKind.Void && ResponseState.HasBegun(response))
        {
            return Task.CompletedTask;
        }

        var status = outcome.Status != 0 ? outcome.Status : response.StatusCode;
        if (kind == OutcomeKind.Empty || ResponseBody.IsForbidden(status))
        {
            return Empty(response, status);
        }

        switch (kind)
        {
            case OutcomeKind.Page:
                return Pages.WriteAsync(controller, outcome.Model, outcome.Detail as string, status);
            case OutcomeKind.ErrorPage:
                return Pages.WriteErrorAsync(controller, outcome.Model, status);
            case OutcomeKind.Redirect:
                response.Headers.Location = RedirectTarget.ToHeader((string)outcome.Detail!, context.Request);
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
                return DataWriter.WriteAsync(context, renderer ?? NamedRenderer, outcome.Model!, status);
        }
    }
}
