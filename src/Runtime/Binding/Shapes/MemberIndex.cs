using System.Text;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Binding;

/// <summary>Finds a model's members by any spelling of their names.</summary>
internal sealed class MemberIndex
{
    // Beyond this many names, hashing one is quicker than trying each.
    private const int MaxSearched = 24;

    private readonly Dictionary<string, int> _positions = new(FieldNameComparer.Instance);

    /// <summary>For each member, the name by which it is usually sent; null if that belongs to another.</summary>
    private readonly FieldName?[] _usual;
    private readonly (FieldName Name, int Position)[] _all;

    /// <summary>Indexes names of several kinds. An earlier kind outranks a later one, and a member that binds one that does not.</summary>
    /// <param name="members">The members.</param>
    /// <param name="kinds">Each gives the name, if any, of the member at a position.</param>
    public MemberIndex(Member[] members, params Func<int, string?>[] kinds)
    {
        var positions = Enumerable.Range(0, members.Length);
        List<(FieldName, int)> all = [];
        _usual = new FieldName?[members.Length];
        foreach (var nameAt in kinds)
        {
            foreach (var position in positions.Where(i => members[i].IsBound).Concat(positions))
            {
                if (nameAt(position) is { } text && _positions.TryAdd(text, position))
                {
                    var name = new FieldName(text);
                    all.Add((name, position));
                    _usual[position] ??= name;
                }
            }
        }

        _all = [.. all];
        Compound = Array.FindAll(members, static member => member.Key.AsSpan().ContainsAny('.', '['));
    }

    /// <summary>The members whose name is itself a path, such as <c>page[size]</c>.</summary>
    public Member[] Compound { get; }

    /// <summary>A member's position; negative if there is none of that name.</summary>
    public int Find(string name) => _positions.GetValueOrDefault(name, -1);

    /// <summary>The same for a name in UTF-8. Clients mostly send members in the order declared, so the next one is tried first.</summary>
    public int Find(ReadOnlySpan<byte> name, int expected) =>
        (uint)expected < (uint)_usual.Length && _usual[expected]?.Matches(name) == true ? expected : Search(name);

    private int Search(ReadOnlySpan<byte> sent)
    {
        if (_all.Length > MaxSearched)
        {
            return Find(Encoding.UTF8.GetString(sent));
        }

        foreach (var (name, position) in _all)
        {
            if (name.Matches(sent))
            {
                return position;
            }
        }

        return -1;
    }
}
