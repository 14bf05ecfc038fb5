using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Makes a changed copy of a model that cannot be changed in place.</summary>
internal abstract partial class ModelShape
{
    /// <summary>A new model with some members changed, by their C# names, and the others as an old one has them.</summary>
    public object Remake(object old, Dictionary<string, object?> changes)
    {
        var frame = new Frame();
        frame.Open(Members);
        for (var i = 0; i < Members.Length; i++)
        {
            var member = Members[i];
            if (changes.TryGetValue(member.Name, out var changed))
            {
                frame.Slots[i].Value = Variant.OfObject(changed);
            }
            else if (member is { IsBound: true, Get: { } get })
            {
                frame.Slots[i].Value = Variant.OfObject(get(old));
            }
        }

        return Remake(old, new BoundValues(frame));
    }

    protected abstract object Remake(object old, BoundValues values);
}
