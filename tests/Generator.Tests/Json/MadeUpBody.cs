using System.Text.Json;

namespace Generator.Tests.Json;

/// <summary>JSON for a made-up model: mostly what a client would send, with some slips.</summary>
public sealed class MadeUpBody
{
    private readonly Random _random;
    private readonly JsonNamingPolicy? _policy;

    public MadeUpBody(Random random, MadeUpModel model, JsonNamingPolicy? policy)
    {
        (_random, _policy) = (random, policy);
        Json = ObjectOf(model);
    }

    public string Json { get; }

    /// <summary>The deliberate differences that it may bring out.</summary>
    public HashSet<Difference> Differences { get; } = [];

    private string ObjectOf(MadeUpModel model)
    {
        string[] pairs = [.. model.Members.SelectMany(PairsOf), .. _random.Next(6) == 0 ? ["\"unknown\":[{}]"] : Array.Empty<string>()];
        if (_random.Next(2) == 0)
        {
            _random.Shuffle(pairs);
        }

        return "{" + string.Join(",", pairs) + "}";
    }

    private string[] PairsOf(MadeUpMember member)
    {
        var name = member.NameIn(_policy);
        var loose = name.Insert(1, "-");
        return _random.Next(36) switch
        {
            < 3 => Absent(member),
            < 5 => [Pair(name, member.Type.IsNullable ? "null" : Note(Difference.Needed, "null"), member)],
            < 11 when member.Type.Others.Length > 0 => [Pair(name, Note(_random.Pick(member.Type.Others)), member)],
            11 => [Pair(name.ToUpperInvariant(), Usual(member), member), .. Absent(member, isCaseOnly: true)],
            12 => [Pair(Note(Difference.LooseName, loose), Usual(member), member), .. Absent(member)],
            13 => [Pair(name, Usual(member), member), Pair(loose, "[[]]", member)],
            14 => [Pair(name, Note(Difference.Twice, "null"), member), Pair(name, Usual(member), member)],
            15 when member.JsonName is not null => [Pair(member.Name, Usual(member), member), .. Absent(member)],
            16 when member.JsonName is not null => [Pair(member.Name, "[[]]", member), Pair(name, Usual(member), member)],
            _ => [Pair(name, Usual(member), member)],
        };
    }

    private string Pair(string name, string value, MadeUpMember member)
    {
        if (member.Style is Style.Field or Style.GetOnly)
        {
            Differences.Add(Difference.Members);
        }

        // The serializer passes over these, so they stay as they are however they are sent.
        if (member.Style == Style.Field || member.Attribute == "JsonIgnore")
        {
            Absent(member);
        }

        return $"\"{name}\":{value}";
    }

    /// <summary>Notes what the lack of a member may bring out. A name in another letter case is lacking only under one option.</summary>
    private string[] Absent(MadeUpMember member, bool isCaseOnly = false)
    {
        var isImplied = member.Type.Name is "bool" or "List<int>";
        var staysZero = member.Style is not (Style.Positional or Style.Required) && member.Type.Name is not ("string" or "List<int>");
        if (member.HasDefault || staysZero || (isCaseOnly && _policy is not null))
        {
            return [];
        }

        if (isImplied || (member.Type.IsNullable && member.Style == Style.Required))
        {
            Differences.Add(Difference.Implied);
        }
        else if (!member.Type.IsNullable)
        {
            Differences.Add(Difference.Needed);
        }

        return [];
    }

    private string Usual(MadeUpMember member) => member.Inner switch
    {
        null => member.Type.Usual,
        var inner when member.Type.Name.StartsWith("List", StringComparison.Ordinal) => $"[{ObjectOf(inner)}]",
        var inner => ObjectOf(inner),
    };

    private string Note(Sample sample) => sample.Difference is { } difference ? Note(difference, sample.Json) : sample.Json;

    private string Note(Difference difference, string text)
    {
        Differences.Add(difference);
        return text;
    }
}
