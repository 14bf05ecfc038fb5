using UrlFramework.Binding;
using UrlFramework.Controllers;
using UrlFramework.Guards;
using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Links;
using UrlFramework.Responses;

namespace UrlFramework.Hosting;

/// <summary>
/// Serves one endpoint. <see cref="RunStepsAsync"/> and <see cref="ActAsync"/> list the steps in their order. It is made on the
/// endpoint's first request, and skips every step that the action does not use.
/// </summary>
internal sealed class ActionPipeline
{
    private readonly ActionEndpoint _endpoint;
    private readonly ActionSteps _steps;
    private readonly ActionCall _call;
    private readonly Gate _gate;
    private readonly Input[] _inputs;
    private readonly BindingSettings _binding;
    private readonly InputBinder? _binder;
    private readonly Responder _responder;

    public ActionPipeline(ActionEndpoint endpoint)
    {
        var site = endpoint.Mount.Site;
        var action = endpoint.Route.Action;
        var metadata = endpoint.Built.Metadata;
        var writers = new ActionWriters(site, endpoint.Mount.Table, action);
        _endpoint = endpoint;
        _steps = new ActionSteps(endpoint);
        _responder = new Responder(action, writers);
        _call = new ActionCall(endpoint, new ServedAction(new ActionLinks(endpoint.Place, action), _responder));
        var guards = GuardCheck.Of(metadata, () => site.Options.Guards, _responder.AnswersWithData);
        _gate = new Gate(metadata, guards, site.Options.TrustedOrigins);
        _inputs = endpoint.Code.Inputs;
        _binding = new BindingSettings(site.Options.Limits, writers.JsonOptions, metadata, site.Services)
        {
            Segments = new SegmentRules(endpoint),
            BlankIsNull = site.Options.BlankIsNull,
        };
        _binder = _inputs.Length == 0 ? null : new InputBinder(_inputs, _binding);
    }

    /// <summary>The query keys and headers that the action binds.</summary>
    public InputKeys Keys => field ??= new InputKeys(_inputs);

    public Task RunAsync(HttpContext context)
    {
        var request = context.Request;
        var method = request.Method;
        ChosenType.NoteDefault(context.Response);
        if (HttpMethods.IsHead(method))
        {
            return RunHeadAsync(context);
        }

        var needsOnlyTheCall = _steps.OnlyCalls && IsOrdinary(request, method) && _gate.IsOpen(request, method);
        if (!needsOnlyTheCall)
        {
            return RunStepsAsync(context);
        }

        return _binder is null ? CallAndWriteAsync(_call.Create(context), default) : BindAndCallAsync(context);
    }

    /// <summary>Runs the steps that endpoint filters wrap.</summary>
    public async ValueTask<Outcome> ActAsync(ActionController controller)
    {
        if (_steps.BeforeFilter && await controller.RunBeforeFilter() is { } early)
        {
            return Outcome.FromResult(early).MergedInto(controller);
        }

        var (values, refusal) = _binder is null ? default : await _binder.BindAsync(controller.HttpContext);
        if (refusal is not null)
        {
            return Outcome.FromResult(refusal);
        }

        var outcome = await _call.RunAsync(controller, new ActionArguments(controller.HttpContext, values));
        if (_steps.AfterFilter && await controller.RunAfterFilter(outcome.Model) is { } late)
        {
            return Outcome.FromResult(late).MergedInto(controller);
        }

        return outcome;
    }

    private static ValueTask DisposeAsync(ActionController controller)
    {
        if (controller is IAsyncDisposable disposable)
        {
            return disposable.DisposeAsync();
        }

        (controller as IDisposable)?.Dispose();
        return default;
    }

    /// <summary>Whether nothing about the request itself calls for a step.</summary>
    private bool IsOrdinary(HttpRequest request, string method)
    {
        var hasEncodedSlash = _steps.HasTextInPath && EncodedSlashes.MayBeIn(request);
        return !hasEncodedSlash && !request.PathBase.HasValue && !RequestMethod.IsRepeatedAfterFound(method);
    }

    private async Task RunStepsAsync(HttpContext context)
    {
        if (!PathValues.Settle(context, _endpoint, _steps.CatchAll))
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        Prepare(context);
        if (!_gate.IsOpen(context.Request, context.Request.Method) && !await _gate.AdmitAsync(context))
        {
            return;
        }

        var controller = _call.Create(context);
        var status = context.Response.StatusCode;
        try
        {
            var outcome = await (_endpoint.Filters is { } filters ? filters.RunAsync(controller) : ActAsync(controller));
            await _responder.WriteAsync(controller, outcome);
        }
        catch (Exception exception) when (_steps.OnException && !ResponseState.HasBegun(context.Response))
        {
            ResponseState.Discard(context.Response, status);
            FlashMessages.Unread(context);
            if (await controller.RunOnException(exception) is not { } result)
            {
                throw;
            }

            await _responder.WriteAsync(controller, Outcome.FromResult(result).MergedInto(controller));
        }
        finally
        {
            if (_steps.Disposes)
            {
                await DisposeAsync(controller);
            }
        }
    }

    /// <summary>Sets up what the guards, the filters and the action all count on.</summary>
    private void Prepare(HttpContext context)
    {
        // A guard or a filter may read the form before binding does, and must read it by the same rules.
        if (_steps.ReadsBody)
        {
            StrictFormFeature.Install(context, _binding);
        }

        if (RequestMethod.IsRepeatedAfterFound(context.Request.Method))
        {
            RequestMethod.RedirectWithGet(context.Response);
        }
        else if (_inputs.Length > 0)
        {
            ResponseCacheKey.Widen(context, Keys);
        }

        // The scope ends with the calling method, because an async method restores its caller's context.
        if (_steps.NeedsLinkScope || context.Request.PathBase.HasValue)
        {
            LinkScope.Enter(context, _endpoint.Place);
        }

        if (_steps.Translates)
        {
            FieldWording.Enter(context.RequestServices);
        }
    }

    /// <summary>The same as <see cref="RunStepsAsync"/> when binding is the only other step that applies.</summary>
    private Task BindAndCallAsync(HttpContext context)
    {
        Prepare(context);
        var controller = _call.Create(context);
        var binding = _binder!.BindAsync(context);
        return binding.IsCompletedSuccessfully ? CallAndWriteAsync(controller, binding.Result) : AwaitAndCallAsync(controller, binding);
    }

    private async Task AwaitAndCallAsync(ActionController controller, ValueTask<BoundInputs> binding) =>
        await CallAndWriteAsync(controller, await binding);

    /// <summary>The same as <see cref="RunStepsAsync"/> when no other step applies.</summary>
    private Task CallAndWriteAsync(ActionController controller, BoundInputs inputs)
    {
        if (inputs.Refusal is { } refusal)
        {
            return _responder.WriteAsync(controller, Outcome.FromResult(refusal));
        }

        var pending = _call.RunAsync(controller, new ActionArguments(controller.HttpContext, inputs.Values));
        return pending.IsCompletedSuccessfully
            ? _responder.WriteAsync(controller, pending.Result)
            : AwaitAndWriteAsync(controller, pending);
    }

    private async Task AwaitAndWriteAsync(ActionController controller, ValueTask<Outcome> pending) =>
        await _responder.WriteAsync(controller, await pending);

    private async Task RunHeadAsync(HttpContext context)
    {
        using var events = new HeadOfEvents(context);
        try
        {
            await RunStepsAsync(context);
        }
        catch (OperationCanceledException) when (events.HasEnded)
        {
            // The headers are all that HEAD asks for.
        }
    }
}
