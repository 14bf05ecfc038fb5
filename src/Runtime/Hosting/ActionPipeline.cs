using UrlFramework.Binding;
using UrlFramework.Controllers;
using UrlFramework.Guards;
using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Links;
using UrlFramework.Responses;
using UrlFramework.Shared;

namespace UrlFramework.Hosting;

/// <summary>
/// Serves one endpoint. <see cref="RunStepsAsync"/> and <see cref="ActAsync"/> list the steps in their order. It is made on the
/// endpoint's first request, and skips every step that the action does not use.
/// </summary>
internal sealed class ActionPipeline
{
    private readonly ActionEndpoint _endpoint;
    private readonly ActionCall _call;
    private readonly Gate _gate;
    private readonly InputBinder? _binder;
    private readonly Responder _responder;
    private readonly string? _catchAll;
    private readonly bool _hasTextInPath;
    private readonly bool _readsBody;
    private readonly bool _needsLinkScope;
    private readonly bool _translates;
    private readonly bool _hasBeforeFilter;
    private readonly bool _hasAfterFilter;
    private readonly bool _hasOnException;
    private readonly bool _disposes;
    private readonly bool _onlyBindsAndCalls;

    public ActionPipeline(ActionEndpoint endpoint)
    {
        var site = endpoint.Mount.Site;
        var action = endpoint.Route.Action;
        var metadata = endpoint.Built.Metadata;
        var writers = new ActionWriters(site, endpoint.Mount.Table, action);
        _endpoint = endpoint;
        _responder = new Responder(action, writers);
        _call = new ActionCall(endpoint, new ServedAction(new ActionLinks(endpoint.Place, action), _responder));
        var guards = GuardCheck.Of(metadata, () => site.Options.Guards, _responder.AnswersWithData);
        _gate = new Gate(metadata, guards, site.Options.TrustedOrigins);
        _binder = endpoint.Code.Inputs.Length == 0 ? null : endpoint.Code.CreateBinder(SettingsOf(endpoint, writers));

        _catchAll = PathValues.CatchAllOf(endpoint.Route);
        _hasTextInPath = EncodedSlashes.MayReach(endpoint.Built.RoutePattern);
        _readsBody = action.Has(TableFlags.ReadsBody);
        _needsLinkScope = site.Links.NeedsScope;
        _translates = site.Options.Localizer is not null;

        var usesFilters = !action.Has(TableFlags.NoFilters);
        _hasBeforeFilter = usesFilters && action.Controller.Has(TableFlags.BeforeFilter);
        _hasAfterFilter = usesFilters && action.Controller.Has(TableFlags.AfterFilter);
        _hasOnException = action.Controller.Has(TableFlags.OnException);
        _disposes = action.Controller.Has(TableFlags.Disposable);

        var hasFilters = _hasBeforeFilter || _hasAfterFilter || _hasOnException || endpoint.Filters is not null;
        _onlyBindsAndCalls = !hasFilters && !_disposes && _catchAll is null && !_needsLinkScope && !_translates;
    }

    /// <summary>The query keys and headers that the action binds.</summary>
    public InputKeys Keys => field ??= new InputKeys(_endpoint.Code.Inputs);

    public Task RunAsync(HttpContext context)
    {
        var request = context.Request;
        var method = request.Method;
        ChosenType.NoteDefault(context.Response);
        if (HttpMethods.IsHead(method))
        {
            return HeadOfEvents.RunAsync(context, RunStepsAsync);
        }

        var hasEncodedSlash = _hasTextInPath && EncodedSlashes.MayBeIn(request);
        var needsNoOtherStep = _onlyBindsAndCalls && !hasEncodedSlash && !request.PathBase.HasValue;
        return needsNoOtherStep && _gate.IsOpen(request, method) ? BindAndCallAsync(context, method) : RunStepsAsync(context);
    }

    /// <summary>Runs the steps that endpoint filters wrap. If the endpoint has none, it also writes the outcome.</summary>
    public async ValueTask<Outcome> ActAsync(ActionController controller)
    {
        Outcome outcome;
        if (_hasBeforeFilter && await controller.RunBeforeFilter() is { } early)
        {
            outcome = OutcomeOf(early, controller);
        }
        else
        {
            var inputs = _binder is null ? default : await _binder.BindAsync(controller.HttpContext);
            outcome = await CallAsync(controller, inputs);
            if (inputs.Refusal is null && _hasAfterFilter && await controller.RunAfterFilter(outcome.Model) is { } late)
            {
                outcome = OutcomeOf(late, controller);
            }
        }

        // A culture that the action has set ends with this method, so the page is written within it where that can be.
        if (_endpoint.Filters is null)
        {
            await _responder.WriteAsync(controller, outcome);
        }

        return outcome;
    }

    private static BindingSettings SettingsOf(ActionEndpoint endpoint, ActionWriters writers)
    {
        var site = endpoint.Mount.Site;
        return new BindingSettings(site.Options.Limits, writers.JsonOptions, endpoint.Built.Metadata, site.Services)
        {
            Segments = new SegmentRules(endpoint),
            BlankIsNull = site.Options.BlankIsNull,
        };
    }

    private static Outcome OutcomeOf(IResult ofFilter, ActionController controller) => Outcome.FromResult(ofFilter).MergedInto(controller);

    private static ValueTask DisposeAsync(ActionController controller)
    {
        if (controller is IAsyncDisposable disposable)
        {
            return disposable.DisposeAsync();
        }

        (controller as IDisposable)?.Dispose();
        return default;
    }

    private async Task RunStepsAsync(HttpContext context)
    {
        var (request, response) = (context.Request, context.Response);
        var method = request.Method;
        if (!PathValues.Settle(context, _endpoint, _catchAll))
        {
            response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        Prepare(context, method);
        EnterScopes(context);
        if (!_gate.IsOpen(request, method) && !await _gate.AdmitAsync(context))
        {
            return;
        }

        var controller = _call.Create(context);
        var status = response.StatusCode;
        try
        {
            if (_endpoint.Filters is { } filters)
            {
                await _responder.WriteAsync(controller, await filters.RunAsync(controller));
            }
            else
            {
                await ActAsync(controller);
            }
        }
        catch (Exception exception) when (_hasOnException && !ResponseState.HasBegun(response))
        {
            ResponseState.Discard(response, status);
            FlashMessages.Unread(context);
            if (await controller.RunOnException(exception) is not { } result)
            {
                throw;
            }

            await _responder.WriteAsync(controller, OutcomeOf(result, controller));
        }
        finally
        {
            if (_disposes)
            {
                await DisposeAsync(controller);
            }
        }
    }

    /// <summary>
    /// A shortcut for a request that needs no other step. It starts no async method unless it has to wait, which saves a small JSON
    /// request a sixth of its time.
    /// </summary>
    private Task BindAndCallAsync(HttpContext context, string method)
    {
        Prepare(context, method);
        var controller = _call.Create(context);
        if (_binder is null)
        {
            return CallAndWriteAsync(controller, default);
        }

        var binding = _binder.BindAsync(context);
        return binding.IsCompletedSuccessfully ? CallAndWriteAsync(controller, binding.Result) : CallWhenBoundAsync(controller, binding);
    }

    private async Task CallWhenBoundAsync(ActionController controller, ValueTask<BoundInputs> binding) =>
        await CallAndWriteAsync(controller, await binding);

    private Task CallAndWriteAsync(ActionController controller, BoundInputs inputs)
    {
        var call = CallAsync(controller, inputs);
        return call.IsCompletedSuccessfully ? _responder.WriteAsync(controller, call.Result) : WriteWhenCalledAsync(controller, call);
    }

    private async Task WriteWhenCalledAsync(ActionController controller, ValueTask<Outcome> call) =>
        await _responder.WriteAsync(controller, await call);

    private ValueTask<Outcome> CallAsync(ActionController controller, BoundInputs inputs) => inputs.Refusal is { } refusal
        ? new(Outcome.FromResult(refusal))
        : _call.RunAsync(controller, new ActionArguments(controller.HttpContext, inputs.Values));

    /// <summary>Sets up what the guards, the filters and the action all count on.</summary>
    private void Prepare(HttpContext context, string method)
    {
        // A guard or a filter may read the form before binding does, and must read it by the same rules.
        if (_readsBody)
        {
            _binder?.PrepareForm(context);
        }

        if (RequestMethod.IsRepeatedAfterFound(method))
        {
            RequestMethod.RedirectWithGet(context.Response);
        }
        else if (_binder is not null)
        {
            ResponseCacheKey.Widen(context, Keys);
        }
    }

    /// <summary>Begins what links and labels read from the async context. It ends when the calling async method does.</summary>
    private void EnterScopes(HttpContext context)
    {
        if (_needsLinkScope || context.Request.PathBase.HasValue)
        {
            LinkScope.Enter(context, _endpoint.Place);
        }

        if (_translates)
        {
            FieldWording.Enter(context.RequestServices);
        }
    }
}
