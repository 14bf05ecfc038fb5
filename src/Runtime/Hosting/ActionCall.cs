using UrlFramework.Controllers;
using UrlFramework.Infrastructure;
using UrlFramework.Responses;
using UrlFramework.Shared;

namespace UrlFramework.Hosting;

/// <summary>Makes the controller of one endpoint and calls its action, through the generated code.</summary>
internal sealed class ActionCall
{
    private readonly ControllerCode _code;
    private readonly ServedAction _served;
    private readonly int _index;
    private readonly bool _isAwaited;
    private readonly bool _mayAnswerItself;
    private readonly bool _watchesAuthentication;

    public ActionCall(ActionEndpoint endpoint, ServedAction served)
    {
        var action = endpoint.Route.Action;
        _code = endpoint.Mount.Table.CodeOf(action.Controller);
        _served = served;
        _index = action.Index;
        _isAwaited = action.Has(TableFlags.Awaited);
        _mayAnswerItself = !action.Has(TableFlags.ReturnsValue);

        var mayRenderPage = action.Has(TableFlags.Page) || action.Has(TableFlags.Auto);
        _watchesAuthentication = _mayAnswerItself && mayRenderPage && AnswerWatch.AppAuthenticates(endpoint.Mount.Site.Services);
    }

    public ActionController Create(HttpContext context)
    {
        var controller = _code.Create(context);
        controller.Attach(context, _served);
        return controller;
    }

    public ValueTask<Outcome> RunAsync(ActionController controller, ActionArguments arguments) =>
        _mayAnswerItself && AnswerWatch.IsNeeded(arguments.Context, _watchesAuthentication)
            ? WatchAsync(controller, arguments)
            : CallAsync(controller, arguments);

    private static async ValueTask<Outcome> MergeAsync(ValueTask<Outcome> pending, ActionController controller) =>
        (await pending).MergedInto(controller);

    private ValueTask<Outcome> CallAsync(ActionController controller, ActionArguments arguments)
    {
        if (!_isAwaited)
        {
            return new(_code.Call(_index, controller, arguments).MergedInto(controller));
        }

        var pending = _code.CallAsync(_index, controller, arguments);
        return pending.IsCompletedSuccessfully ? new(pending.Result.MergedInto(controller)) : MergeAsync(pending, controller);
    }

    private async ValueTask<Outcome> WatchAsync(ActionController controller, ActionArguments arguments)
    {
        var watch = new AnswerWatch(arguments.Context, _watchesAuthentication);
        Outcome outcome;
        try
        {
            outcome = await CallAsync(controller, arguments);
        }
        finally
        {
            await watch.StopAsync();
        }

        return outcome.Kind == OutcomeKind.Void && watch.SawAnswer ? new Outcome(OutcomeKind.Answered) : outcome;
    }
}
