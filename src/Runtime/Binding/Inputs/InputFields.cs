using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Picks the fields of one parameter out of a whole form or query.</summary>
internal static class InputFields
{
    /// <summary>The field of an input.</summary>
    /// <param name="input">The input.</param>
    /// <param name="inputs">All of the action's.</param>
    /// <param name="all">The form or query.</param>
    /// <param name="isNamed">Whether the names of its fields start with its own.</param>
    public static Field Find(Input input, Input[] inputs, Field all, out bool isNamed)
    {
        var member = input.Member;
        isNamed = true;
        if (member.IsValue)
        {
            return FindValue(member, all);
        }

        // A model's fields may start with the parameter's name, and must if an attribute gives one.
        var named = all.Find(member.KeySteps);
        if (member.Alias is not null || (named.IsSent && IsPrefix(member, named)))
        {
            return named;
        }

        isNamed = false;
        return member.Shape switch
        {
            ModelShape model => !member.IsOptional || model.IsIn(all) ? all : default,
            ListShape => BareRows(all),
            _ => Unclaimed(input, inputs, all),
        };
    }

    /// <summary>The field of a parameter that is simple, a file or a list of those.</summary>
    public static Field FindValue(Member member, Field all)
    {
        if (member is { Codec: null, Alias: null } && member.Shape.Type == typeof(IFormFileCollection))
        {
            return AllFiles(all);
        }

        var named = all.Find(member.KeySteps, skipsKeys: true);
        return !named.IsSent && ModelShape.Behind(member.Shape) is { } model && model.IsIn(all) ? all : named;
    }

    private static bool IsPrefix(Member member, Field named) =>
        (member.Shape as ModelShape)?.Find(member.Key) is null && (named.HasChildren || JsonParts.Of(named, member.Shape) is not null);

    private static Field BareRows(Field all) => all.Where(FieldRows.IsBareRow) is var rows && rows.Any(IsBracketed) ? rows : default;

    // A list needs a row with an index, because a field named Index with no such row may belong to another parameter.
    private static bool IsBracketed(FieldEntry entry) => !char.IsAsciiLetter((char)entry.Name[0]);

    /// <summary>The fields that a dictionary with no prefix takes: all that no other parameter does.</summary>
    private static Field Unclaimed(Input map, Input[] inputs, Field all)
    {
        var others = Array.FindAll(inputs, other => other != map && MayShareSource(other, map));
        return all.Where(entry => entry.Name is [(byte)'[', ..] || !Array.Exists(others, other => Claims(other.Member, entry)));
    }

    private static bool MayShareSource(Input other, Input map) => other.Source switch
    {
        InputSource.Header or InputSource.Json or InputSource.Custom => false,
        InputSource.Path => other.FallsBack,
        _ => other.FallsBack || other.Source == map.Source || other.Source == InputSource.Auto || map.Source == InputSource.Auto,
    };

    private static bool Claims(Member member, FieldEntry entry) =>
        entry.Alone().Find(member.KeySteps).IsSent || (member is { Alias: null, Shape: ModelShape model } && model.IsIn(entry.Alone()));

    private static Field AllFiles(Field all)
    {
        FieldChain files = default;
        foreach (var entry in all)
        {
            if (entry.File is not null)
            {
                entry.AddTo(ref files, entry.Name.Length);
            }
        }

        return new Field(all.Set, files);
    }
}
