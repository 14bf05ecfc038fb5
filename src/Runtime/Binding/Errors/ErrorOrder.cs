using System.Text.Json;
using UrlFramework.Infrastructure;
using FieldError = System.Collections.Generic.KeyValuePair<string, System.Collections.Generic.IReadOnlyList<string>>;

namespace UrlFramework.Binding;

/// <summary>Lists errors in the order of a model's members. They arise in the order sent, and those of validation after the rest.</summary>
internal static class ErrorOrder
{
    /// <summary>The errors in order.</summary>
    /// <param name="errors">The errors as they arose, which is the order of the rows of a list.</param>
    /// <param name="shape">The input's shape.</param>
    /// <param name="root">What every path starts with.</param>
    /// <param name="policy">How to spell members; null to leave the paths as they are.</param>
    public static List<FieldError> Arrange(IEnumerable<FieldError> errors, Shape shape, string root, JsonNamingPolicy? policy)
    {
        var places = errors.Select(error => new Place(error, [.. FieldPaths.Follow(shape, error.Key, root.Length)]));
        var arranged = Arrange([.. places], shape, 0).Select(static place => place.Error);
        return [.. arranged.Select(error => new FieldError(Respell(error.Key, shape, root, policy), error.Value))];
    }

    private static string Respell(string path, Shape shape, string root, JsonNamingPolicy? policy) =>
        policy is not null && FieldPaths.Spell(shape, path[root.Length..], policy) is { } rest ? FieldPaths.Append(root, rest) : path;

    /// <summary>Orders errors whose first steps are the same and lead to a shape: its own, then those of each member or row.</summary>
    private static IEnumerable<Place> Arrange(List<Place> places, Shape? shape, int depth)
    {
        var model = shape is null ? null : ModelShape.Behind(shape);
        if (places.Count == 1 || (model is null && shape?.Element is null))
        {
            return places;
        }

        // Rows have no declared position, and stay as they arose. So do the names that lead nowhere, which are one group.
        var own = places.Where(place => place.EndsAt(depth));
        var groups = places.Where(place => !place.EndsAt(depth))
            .GroupBy(place => place.Steps.ElementAtOrDefault(depth) is { Shape: not null } step ? step : default)
            .OrderBy(group => group.Key.Member is { } member ? Array.IndexOf(model!.Members, member) : int.MaxValue);
        return own.Concat(groups.SelectMany(group => Arrange([.. group], group.Key.Shape, depth + 1)));
    }

    private sealed record Place(FieldError Error, PathStep[] Steps)
    {
        // The empty key of a dictionary is no step, but it is a row.
        public bool EndsAt(int depth) => Steps.Length == depth && Error.Key is not [.., '[', ']'];
    }
}
