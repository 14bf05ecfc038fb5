using UrlFramework.Binding;
using UrlFramework.Controllers;
using UrlFramework.Guards;
using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Links;
using UrlFramework.Responses;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>
/// Serves one endpoint: cross-site check, guards, <c>BeforeFilter</c>, binding, action, <c>AfterFilter</c>, rendering.
/// It is made on the endpoint's first request, and skips every step that the action does not use.
/// </summary>
internal sealed class ActionPipeline
{
    private readonly ActionEndpoint _endpoint;
    private readonly ControllerCode _controller;
    private readonly ActionCode _code;
    private readonly Gate _gate;
    private readonly BindingSettings _binding;
    private readonly ServedAction _served;
    private readonly bool _before;
    private readonly bool _after;
    private readonly bool _catches;
    private readonly bool _direct;
    private readonly bool _needsScope;
    private readonly bool _bindsBody;
    private readonly bool _isAwaited;

    public ActionPipeline(ActionEndpoint endpoint)
    {
        _endpoint = endpoint;
        var site = endpoint.Mount.Site;
        Action = endpoint.Route.Action;
        var writers = new ActionWriters(site, endpoint.Mount.Table, Action);
        Responder = new Responder(Action, writers);
        _controller = endpoint.Mount.Table.CodeOf(Action.Controller);
        _code = endpoint.Code;
        _gate = new Gate(endpoint.Built.Metadata, site.Options.Guards, site.Options.TrustedOrigins, Responder.AnswersWithData);
        _binding = new BindingSettings(site.Options.Limits, writers.JsonOptions);
        _served = new ServedAction(new ActionLinks(endpoint.Place, Action), Responder);
        _needsScope = site.Links.NeedsScope;
        _bindsBody = Action.Has(TableFlags.ReadsBody);
        _isAwaited = Action.Has(TableFlags.Awaited);

        var filtered = !Action.Has(TableFlags.NoFilters);
        _before = filtered && Action.Controller.Has(TableFlags.BeforeFilter);
        _after = filtered && Action.Controller.Has(TableFlags.AfterFilter);
        _catches = Action.Controller.Has(TableFlags.OnException);
        _direct = !_before && !_after && !_catches && !Action.Controller.Has(TableFlags.Disposable)
            && _code.Inputs.Length == 0 && endpoint.Filters is null;
    }

    public ActionEntry Action { get; }

    public Responder Responder { get; }

    public Task RunAsync(HttpContext context)
    {
        var request = context.Request;
        if (request.Path.Value is { } path && path.Contains('%') && !EncodedSlashes.Restore(context, _endpoint))
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return Task.CompletedTask;
        }

        // A guard or a filter may read the form before binding does, and must read it by the same rules.
        if (_bindsBody)
        {
            StrictFormFeature.Install(context, _binding.Limits);
        }

        return _needsScope || request.PathBase.HasValue ? RunInScopeAsync(context) : AdmitAsync(context);
    }

    /// <summary>Runs the steps from <c>BeforeFilter</c> to <c>AfterFilter</c>, which endpoint filters wrap.</summary>
    public async ValueTask<Outcome> ActAsync(ActionController controller)
    {
        if (_before && await controller.RunBeforeFilter() is { } early)
        {
            return Outcome.FromResult(early).MergedInto(controller);
        }

        object?[]? values = null;
        if (_code.Inputs.Length > 0)
        {
            (values, var refusal) = await InputBinder.BindAsync(controller.HttpContext, _code.Inputs, _binding);
            if (refusal is not null)
            {
                return Outcome.FromResult(refusal);
            }
        }

        var arguments = new ActionArguments(controller.HttpContext, values);
        var outcome = (_isAwaited ? await _controller.CallAsync(Action.Index, controller, arguments) : _controller.Call(Action.Index, controller, arguments)).MergedInto(controller);
        return _after && await controller.RunAfterFilter(outcome.Model) is { } late ? Outcome.FromResult(late).MergedInto(controller) : outcome;
    }

    private async Task RunInScopeAsync(HttpContext context)
    {
        // The scope ends with this method, because an async method restores its caller's context.
        LinkScope.Enter(context, _endpoint.Place);
        await AdmitAsync(context);
    }

    private Task AdmitAsync(HttpContext context) => _gate.IsOpen(context.Request) ? ServeAsync(context) : CheckAndServeAsync(context);

    private async Task CheckAndServeAsync(HttpContext context)
    {
        if (await _gate.AdmitAsync(context))
        {
            await ServeAsync(context);
        }
    }

    private Task ServeAsync(HttpContext context)
    {
        var controller = _controller.Create(context);
        controller.Attach(context, _served);
        if (!_direct)
        {
            return ServeWithFiltersAsync(controller);
        }

        var arguments = new ActionArguments(context, null);
        if (!_isAwaited)
        {
            return Responder.WriteAsync(controller, _controller.Call(Action.Index, controller, arguments).MergedInto(controller));
        }

        var pending = _controller.CallAsync(Action.Index, controller, arguments);
        return pending.IsCompletedSuccessfully
            ? Responder.WriteAsync(controller, pending.Result.MergedInto(controller))
            : AwaitAndWriteAsync(controller, pending);
    }

    private async Task AwaitAndWriteAsync(ActionController controller, ValueTask<Outcome> pending) =>
        await Responder.WriteAsync(controller, (await pending).MergedInto(controller));

    private async Task ServeWithFiltersAsync(ActionController controller)
    {
        var status = _catches ? controller.Response.StatusCode : 0;
        try
        {
            var outcome = await (_endpoint.Filters is { } filters ? filters.RunAsync(controller) : ActAsync(controller));
            await Responder.WriteAsync(controller, outcome);
        }
        catch (Exception exception) when (_catches && !ResponseState.HasBegun(controller.Response))
        {
            ResponseState.Discard(controller.Response, status);
            FlashMessages.Unread(controller.HttpContext);
            if (await controller.RunOnException(exception) is not { } result)
            {
                throw;
            }

            await Responder.WriteAsync(controller, Outcome.FromResult(result).MergedInto(controller));
        }
        finally
        {
            if (controller is IAsyncDisposable disposable)
            {
                await disposable.DisposeAsync();
            }
            else
            {
                (controller as IDisposable)?.Dispose();
            }
        }
    }
}
