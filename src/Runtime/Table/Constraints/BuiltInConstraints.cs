using System.Globalization;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Table;

/// <summary>
/// Makes the constraints that need no host: without the reflection that the platform's factory uses, and so that helpers
/// can check values with no app running.
/// </summary>
internal static class BuiltInConstraints
{
    /// <summary>The constraint of that text; null for one that an app must register.</summary>
    public static IRouteConstraint? Find(string text, ControllerEntry controller)
    {
        if (text[0] == TableFormat.TypeMark)
        {
            return new TypeConstraint(controller, text.TrimStart(TableFormat.TypeMark), isList: text[1] == TableFormat.TypeMark);
        }

        return Named(text, controller) is { } constraint ? new NamedConstraint(text, constraint) : null;
    }

    private static IRouteConstraint? Named(string text, ControllerEntry controller)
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
            "slug" => new PredicateConstraint(Slugs.IsSlug),
            "regex" => controller.Values.Regex(argument),
            _ => null,
        };
    }
}
