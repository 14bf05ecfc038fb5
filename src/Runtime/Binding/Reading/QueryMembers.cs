using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>
/// Binds the members marked <c>[FromQuery]</c> of the models in one body. Each row of a list asks again, so the query is searched
/// once for a member, and a simple value is shared by its rows.
/// </summary>
internal sealed class QueryMembers
{
    /// <summary>What each field counts for besides its text: about the memory that an item of a list takes.</summary>
    private const int FieldCost = 16;

    private readonly Dictionary<Member, (Field Field, Variant Shared)> _found = [];
    private long _repeated;

    public Variant Read(Member member, BindState state)
    {
        if (!_found.TryGetValue(member, out var found))
        {
            found.Field = state.Query.Find(member.KeySteps);
        }
        else if (!found.Shared.IsMissing)
        {
            return found.Shared;
        }
        else
        {
            CountRepeat(found.Field, state.Settings.MaxBodySize);
        }

        var failures = state.Failures;
        var value = MemberReader.Read(member, found.Field, state);
        var canShare = member.Shape is Codec && state.Failures == failures;
        _found[member] = (found.Field, canShare ? value : Variant.Missing);
        return value;
    }

    // Each row gets a list or a model of its own, which counts as if the body had held it.
    private void CountRepeat(Field field, long limit)
    {
        foreach (var entry in field)
        {
            _repeated += FieldCost + entry.Name.Length + entry.Value.Length;
        }

        if (_repeated > limit)
        {
            throw new RefusedException($"The query, repeated for each row of the body, is larger than {limit} bytes, which is the limit.");
        }
    }
}
