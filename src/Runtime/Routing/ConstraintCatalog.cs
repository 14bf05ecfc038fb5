using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Routing;

/// <summary>
/// The constraints of one table. Built-in ones are made here, without the reflection that the platform's factory uses, and
/// so that helpers can check values with no app running. Any other is the app's own.
/// </summary>
internal sealed class ConstraintCatalog
{
    private ConcurrentDictionary<string, IRouteConstraint?>? _custom;

    public RoutePatternParameterPolicyReference Reference(RoutePatternParameterPolicyReference written, ControllerEntry controller)
    {
        var text = written.Content!;
        if (text[0] == TableFormat.TypeMark)
        {
            return RoutePatternFactory.ParameterPolicy(new TypeConstraint(controller, text.TrimStart(TableFormat.TypeMark), text[1] == TableFormat.TypeMark));
        }

        if (BuiltIn(text, controller) is { } constraint)
        {
            return RoutePatternFactory.ParameterPolicy(new NamedConstraint(text, constraint));
        }

        (_custom ??= new(StringComparer.Ordinal))[text] = null;
        return written;
    }

    /// <summary>Finds the app's own constraints, so that a missing one stops the start instead of every request.</summary>
    public void ResolveCustom(IServiceProvider services)
    {
        foreach (var text in _custom?.Keys ?? Array.Empty<string>())
        {
            try
            {
                // A policy that is no constraint, such as a transformer, takes any text.
                _custom![text] = services.GetRequiredService<ParameterPolicyFactory>().Create(null, text) as IRouteConstraint ?? new CompositeRouteConstraint([]);
            }
            catch (InvalidOperationException exception)
            {
                throw new InvalidOperationException(
                    $"A route uses the constraint '{text}', which is not registered. " +
                    "Add it with builder.Services.Configure<RouteOptions>(options => options.SetParameterPolicy<T>(name)).",
                    exception);
            }
        }
    }

    /// <summary>The constraint behind a reference; null for a custom one before any app has mapped this table.</summary>
    public IRouteConstraint? Find(RoutePatternParameterPolicyReference reference) =>
        reference.ParameterPolicy as IRouteConstraint ?? (reference.Content is { } text ? _custom?.GetValueOrDefault(text) : null);

    private static IRouteConstraint? BuiltIn(string text, ControllerEntry controller)
    {
        var open = text.IndexOf('(');
        var (name, argument) = open > 0 && text[^1] == ')' ? (text[..open], text[(open + 1)..^1]) : (text, "");
        var arguments = argument.Split(',');
        long Long(int index) => long.Parse(arguments[index], CultureInfo.InvariantCulture);
        int Int(int index) => (int)Long(index);

        return name.ToLowerInvariant() switch
        {
            "int" => new IntRouteConstraint(),
            "long" => new LongRouteConstraint(),
            "bool" => new PredicateConstraint(Codecs.Boolean.Accepts),
            "guid" => new PredicateConstraint(Codecs.Uuid.Accepts),
            "datetime" => new DateTimeRouteConstraint(),
            "decimal" => new DecimalRouteConstraint(),
            "double" => new DoubleRouteConstraint(),
            "float" => new FloatRouteConstraint(),
            "length" => arguments.Length == 1 ? new LengthRouteConstraint(Int(0)) : new LengthRouteConstraint(Int(0), Int(1)),
            "minlength" => new MinLengthRouteConstraint(Int(0)),
            "maxlength" => new MaxLengthRouteConstraint(Int(0)),
            "min" => new MinRouteConstraint(Long(0)),
            "max" => new MaxRouteConstraint(Long(0)),
            "range" => new RangeRouteConstraint(Long(0), Long(1)),
            "required" => new RequiredRouteConstraint(),
            "file" => new FileNameRouteConstraint(),
            "nonfile" => new NonFileNameRouteConstraint(),
            "alpha" => new PredicateConstraint(static value => value.All(char.IsAsciiLetter)),
            "slug" => new PredicateConstraint(static value => value.All(static c => char.IsLetterOrDigit(c) || c is '_' or '-')),
            "regex" => controller.Code.Regex(argument),
            _ => null,
        };
    }
}
