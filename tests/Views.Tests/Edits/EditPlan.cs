using CsCheck;
using Views.Tests.Forms;

namespace Views.Tests.Edits;

public enum Reach
{
    Open,
    Disabled,
    InDisabledFieldset,
    NotShown,
}

public sealed record Planned(Editable Member, object? Stored, string Control, Reach Reach);

/// <summary>One thing that a visitor does to the controls of a name.</summary>
public sealed record Deed(string Name, string Verb, string Text = "", int[]? Positions = null);

/// <summary>A random album, a random page that shows some of it, and random changes on that page.</summary>
public sealed class EditPlan
{
    private readonly PCG _random;

    public EditPlan(uint seed)
    {
        // Seeds that are close would start alike.
        _random = new(seed, seed * 0x9E3779B97F4A7C15);
        Controls = [.. Members.All.Select(member => new Planned(member, OneOf(member.Stored), OneOf(member.Controls), NextReach()))];
        Songs = [.. Enumerable.Range(0, OneOf(0, 1, 3)).Select(_ => NextReach())];
        ShowsSongIds = OneOf(true, false);
    }

    public List<Planned> Controls { get; }

    public List<Reach> Songs { get; }

    public bool ShowsSongIds { get; }

    public Album Store()
    {
        var album = new Album { Songs = [.. Songs.Select((_, i) => new Song { Name = $"Song\n{i}", Plays = i + 1 })] };
        Controls.ForEach(planned => planned.Member.Set(album, planned.Stored));
        return album;
    }

    /// <summary>Picks changes, makes them in the album that is expected, and gives what the visitor does for them.</summary>
    public List<Deed> Change(Album expected)
    {
        var open = Controls.Where(planned => planned is { Reach: Reach.Open, Control: not "hidden" } && OneOf(true, false));
        List<Deed> deeds = [.. open.Select(planned => Change(planned, expected)).OfType<Deed>()];
        foreach (var (i, song) in expected.Songs.ToList().Index().Where(row => Songs[row.Index] == Reach.Open))
        {
            var verb = OneOf("type", "remove", "leave");
            deeds.Add(new Deed($"songs[{i}].name", verb, "Renamed"));
            song.Name = verb == "type" ? "Renamed" : song.Name;
            expected.Songs.RemoveAll(other => other == song && verb == "remove");
        }

        if (OneOf(true, false))
        {
            deeds.AddRange(new Deed("", "add"), new Deed("songs[77].name", "type", "Added"));
            expected.Songs.Add(new Song { Name = "Added" });
        }

        return deeds;
    }

    private static List<object> ItemsOf(object? value) => value switch
    {
        Days days => [.. Enumerable.Range(0, 4).Select(bit => (Days)(1 << bit)).Where(day => days.HasFlag(day)).Cast<object>()],
        _ => [.. (value as System.Collections.IEnumerable)?.Cast<object>() ?? []],
    };

    private Deed? Change(Planned planned, Album expected)
    {
        var (member, stored, control, _) = planned;
        if (control is "switch" or "by-hand")
        {
            member.Set(expected, stored is not true);
            return new Deed(member.Name, "tick", Positions: stored is true ? [] : [0]);
        }

        if (control is "boxes" or "multiple")
        {
            return Tick(member, ItemsOf(stored), expected);
        }

        if (control is "select" or "radio" or "items" or "list")
        {
            var others = Enumerable.Range(0, member.Offered.Length).Where(i => !Equals(member.Offered[i] ?? "", stored ?? ""));
            var position = OneOf([.. others]);
            member.Set(expected, member.Offered[position]);
            return new Deed(member.Name, "tick", Positions: [position]);
        }

        var (text, value) = OneOf(member.Typed(control));
        member.Set(expected, value);
        return new Deed(member.Name, "type", text);
    }

    /// <summary>A stored item that has no box stays.</summary>
    private Deed? Tick(Editable member, List<object> held, Album expected)
    {
        int[] positions = [.. Enumerable.Range(0, member.Offered.Length).Where(_ => OneOf(true, false, false))];
        List<object> items = [.. positions.Select(i => member.Offered[i]!), .. held.Where(item => !member.Offered.Contains(item))];
        if (items.ToHashSet().SetEquals(held))
        {
            return null;
        }

        member.Set(expected, member.Offered[0] switch
        {
            Days => items.Cast<Days>().Aggregate(Days.None, (all, day) => all | day),
            int => items.Cast<int>().ToArray(),
            _ => items.Cast<string>().ToList(),
        });
        return new Deed(member.Name, "tick", Positions: positions);
    }

    private Reach NextReach() =>
        OneOf(Reach.Open, Reach.Open, Reach.Open, Reach.Open, Reach.Disabled, Reach.InDisabledFieldset, Reach.NotShown);

    private T OneOf<T>(params T[] values) => values[Gen.Int[0, values.Length - 1].Generate(_random, null, out _)];
}
