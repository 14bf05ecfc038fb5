using System.Runtime.CompilerServices;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>A model or a collection that is being bound, and the place in it that binding has reached.</summary>
internal sealed class Frame
{
    private int _lastAsked;

    /// <summary>The model's members; none for a collection.</summary>
    public Member[] Members { get; private set; } = [];

    /// <summary>What is known so far of each member.</summary>
    public Slot[] Slots { get; private set; } = [];

    /// <summary>The member or row being read; negative for the whole, and for the values of a repeated field.</summary>
    public int Position { get; set; }

    /// <summary>The key of the row being read, if it has another than its position.</summary>
    public string? Key { get; set; }

    public Member? Current => Members.Length > 0 && Position >= 0 ? Members[Position] : null;

    public void Open(Member[] members)
    {
        Members = members;
        Position = -1;
        _lastAsked = 0;
        if (Slots.Length < members.Length)
        {
            Slots = new Slot[members.Length];
        }
    }

    public void Close()
    {
        Slots.AsSpan(0, Members.Length).Clear();
        Key = null;
    }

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
