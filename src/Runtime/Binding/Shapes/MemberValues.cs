using System.Runtime.CompilerServices;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>What is known so far of each member of a model, or of each input of an action.</summary>
internal class MemberValues(Member[] members)
{
    private int _lastAsked;

    public Member[] Members { get; private set; } = members;

    /// <summary>One for each member, by position. There may be more, which are unused.</summary>
    public Slot[] Slots { get; private set; } = new Slot[members.Length];

    /// <summary>Finds a member by its C# name. Generated code asks in about the order declared, with the same string instances.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PositionOf(string name)
    {
        var (members, next) = (Members, _lastAsked + 1);
        if ((uint)next < (uint)members.Length && ReferenceEquals(members[next].Name, name))
        {
            _lastAsked = next;
        }
        else if (!ReferenceEquals(members[_lastAsked].Name, name))
        {
            _lastAsked = Search(name);
        }

        return _lastAsked;
    }

    /// <summary>Starts again for other members. The slots must have been cleared.</summary>
    protected void Reuse(Member[] members)
    {
        (Members, _lastAsked) = (members, 0);
        if (Slots.Length < members.Length)
        {
            Slots = new Slot[members.Length];
        }
    }

    private int Search(string name)
    {
        for (var i = 0; i < Members.Length; i++)
        {
            if (Members[i].Name == name)
            {
                return i;
            }
        }

        throw new InvalidOperationException($"'{name}' was not among the bound members when the app started. Restart the app.");
    }
}

/// <summary>What is known of one member.</summary>
internal struct Slot
{
    public Variant Value;

    /// <summary>Its entries in a form or query.</summary>
    public FieldChain Fields;

    /// <summary>Where its value is in the JSON; it ends at zero if there is none.</summary>
    public Range Json;

    /// <summary>Whether the JSON gives it under its exact name.</summary>
    public bool IsExact;

    /// <summary>Whether it, or anything in it, has an error.</summary>
    public bool Failed;
}
