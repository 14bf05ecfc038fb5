using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>A model or a collection that is being bound, and the place in it that binding has reached.</summary>
internal sealed class Frame() : MemberValues([])
{
    /// <summary>The member or row being read; negative for the whole, and for the values of a repeated field.</summary>
    public int Position { get; set; }

    /// <summary>The key of the row being read, if it has another than its position.</summary>
    public string? Key { get; set; }

    /// <summary>How many failures the input had when this frame was opened.</summary>
    public int FailuresBefore { get; private set; }

    /// <summary>The member being read; null in a collection.</summary>
    public Member? Current => Members.Length > 0 && Position >= 0 ? Members[Position] : null;

    public void Open(Member[] members, int failures)
    {
        Reuse(members);
        (Position, FailuresBefore) = (-1, failures);
    }

    public void Close()
    {
        Slots.AsSpan(0, Members.Length).Clear();
        Key = null;
    }
}
