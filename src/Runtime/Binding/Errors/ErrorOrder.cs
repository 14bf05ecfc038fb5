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
        List<FieldError> arranged = [];
        Arrange([.. errors.Select(error => new Place(error, root.Length))], shape, arranged);
        return policy is null
            ? arranged
            : arranged.ConvertAll(error => new FieldError(Respell(error.Key, shape, root, policy), error.Value));
    }

    private static string Respell(string path, Shape shape, string root, JsonNamingPolicy policy) =>
        FieldPaths.Spell(shape, path[root.Length..], policy) is { } rest ? FieldPaths.Append(root, rest) : path;

    private static void Arrange(List<Place> places, Shape? shape, List<FieldError> arranged)
    {
        var model = shape is null ? null : ModelShape.Behind(shape);
        if (places.Count == 1 || (model is null && shape?.Element is null))
        {
            arranged.AddRange(places.Select(static place => place.Error));
            return;
        }

        arranged.AddRange(places.Where(static place => place.IsAtEnd).Select(static place => place.Error));
        var below = places.Where(static place => !place.IsAtEnd);
        if (model is null)
        {
            foreach (var row in below.Select(NextRow).GroupBy(static step => step.Key, static step => step.Rest))
            {
                Arrange([.. row], shape!.Element, arranged);
            }

            return;
        }

        var members = below.Select(place => NextMember(model, place)).GroupBy(static step => step.Member, static step => step.Rest);
        foreach (var member in members.OrderBy(group => group.Key is null ? int.MaxValue : Array.IndexOf(model.Members, group.Key)))
        {
            Arrange([.. member], member.Key?.Shape, arranged);
        }
    }

    private static Step NextRow(Place place)
    {
        var position = place.Position;
        var key = FieldPaths.Next(place.Error.Key, ref position);
        return new Step(key, null, place with { Position = position });
    }

    private static Step NextMember(ModelShape model, Place place)
    {
        var position = place.Position;
        var member = model.Next(place.Error.Key, ref position);
        return new Step("", member, place with { Position = position });
    }

    /// <summary>An error, and how much of its path has been followed.</summary>
    private sealed record Place(FieldError Error, int Position)
    {
        public bool IsAtEnd => Position >= Error.Key.Length;
    }

    private sealed record Step(string Key, Member? Member, Place Rest);
}
