using System.Collections.Concurrent;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;

namespace UrlFramework.Links;

/// <summary>The route constraints that one host has registered, made with that host's services.</summary>
internal sealed class CustomConstraints : IDisposable
{
    // A helper that runs in no scope cannot tell which host its link is for, so it asks all that are running.
    private static readonly ConcurrentDictionary<CustomConstraints, bool> s_running = new();

    private readonly ConcurrentDictionary<string, IRouteConstraint> _byText = new(StringComparer.Ordinal);

    public CustomConstraints() => s_running[this] = true;

    /// <summary>The verdict of the running hosts that know a constraint; null if none does, or if they disagree.</summary>
    public static bool? AllAgree(string text, string name, RouteValueDictionary values)
    {
        var verdicts = s_running.Keys
            .Select(host => host.Find(text)?.Match(null, null, name, values, RouteDirection.UrlGeneration))
            .OfType<bool>()
            .Distinct()
            .ToList();
        return verdicts is [var verdict] ? verdict : null;
    }

    public IRouteConstraint? Find(string text) => _byText.GetValueOrDefault(text);

    /// <summary>Makes a constraint now, so that a missing one stops the start instead of every request.</summary>
    public void Resolve(string text, IServiceProvider services)
    {
        try
        {
            // A policy that is no constraint, such as a transformer, takes any text.
            var policy = services.GetRequiredService<ParameterPolicyFactory>().Create(null, text);
            _byText[text] = policy as IRouteConstraint ?? new CompositeRouteConstraint([]);
        }
        catch (InvalidOperationException exception)
        {
            throw new InvalidOperationException(
                $"A route uses the constraint '{text}', which is not registered. " +
                "Add it with builder.Services.Configure<RouteOptions>(options => options.SetParameterPolicy<T>(name)).",
                exception);
        }
    }

    public void Dispose() => s_running.TryRemove(this, out _);
}
