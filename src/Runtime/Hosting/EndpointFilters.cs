using Microsoft.AspNetCore.Builder;
using UrlFramework.Infrastructure;
using UrlFramework.Responses;

namespace UrlFramework.Hosting;

/// <summary>
/// The filters that <c>AddEndpointFilter</c> put on an endpoint. As on any plain request delegate, their one argument is
/// the <see cref="HttpContext"/>. They get the action's result as a <see cref="Reply"/>, before it is rendered.
/// </summary>
internal sealed class EndpointFilters
{
    private readonly EndpointFilterDelegate _chain;

    public EndpointFilters(EndpointBuilder builder, Func<ActionController, ValueTask<Outcome>> act)
    {
        _chain = call => ActAsync(call, act);
        var context = new EndpointFilterFactoryContext
        {
            MethodInfo = builder.RequestDelegate!.Method,
            ApplicationServices = builder.ApplicationServices,
        };
        for (var i = builder.FilterFactories.Count - 1; i >= 0; i--)
        {
            _chain = builder.FilterFactories[i](context, _chain);
        }
    }

    /// <summary>Called where a convention may add a filter, which can answer with a value for the serializer.</summary>
    public static void Expect() => DataFormats.EnableJson();

    public async ValueTask<Outcome> RunAsync(ActionController controller)
    {
        controller.HttpContext.Features.Set(controller);
        var returned = await _chain(new DefaultEndpointFilterInvocationContext(controller.HttpContext, controller.HttpContext));
        MvcResults.ThrowIfOne(returned);
        return returned switch
        {
            IResult result => Outcome.FromResult(result),
            string text => new Outcome(OutcomeKind.Text, text),
            var value => new Outcome(OutcomeKind.Json, value),
        };
    }

    private static async ValueTask<object?> ActAsync(EndpointFilterInvocationContext call, Func<ActionController, ValueTask<Outcome>> act)
    {
        var controller = call.HttpContext.Features.Get<ActionController>()!;
        var outcome = await act(controller);
        return outcome.Kind == OutcomeKind.Result ? outcome.Detail : new Reply(outcome, controller);
    }
}
