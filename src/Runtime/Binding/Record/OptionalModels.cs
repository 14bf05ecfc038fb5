using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>A page shows the fields of a nested model that is null. Left as they were shown, they are not required.</summary>
internal static class OptionalModels
{
    public static bool IsOptional(Member member) =>
        member.Is(MemberRules.Nullable) && member.Shape is ModelShape && !member.Is(MemberRules.MustBeSent) && !member.IsRequired;

    /// <summary>Whether each field of a model is blank, or has the default that a page shows when there is no model.</summary>
    public static bool IsUntouched(ModelShape model, Field field, ShownPlace? shown, object? defaults = null)
    {
        if (field.HasValues)
        {
            return false;
        }

        foreach (var (member, own) in model.Members.Zip(model.Split(field)))
        {
            if (!member.IsBound || !own.IsSent || own.IsBlank)
            {
                continue;
            }

            defaults ??= model.Blank();
            var usual = member.TryGetDefault(defaults, out var value) ? value : null;
            var place = shown?.Below(member.Name);
            if (!(member.Shape is ModelShape inner ? IsUntouched(inner, own, place, usual) : IsDefault(member, own, place, usual)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsDefault(Member member, Field field, ShownPlace? shown, object? usual)
    {
        if ((member.Shape.Element ?? member.Shape) is not Codec codec || field.HasChildren)
        {
            return false;
        }

        var sent = field.Texts().Where(static text => !string.IsNullOrWhiteSpace(text)).Select(codec.ParseField).ToList();
        if (member.Shape is BooleanCodec)
        {
            var isOn = sent.Contains(true);
            var showsOff = usual is false || shown?.Control is not null || !member.Is(MemberRules.Nullable);
            return !sent.Contains(null) && (usual is true ? isOn : !isOn && showsOff);
        }

        // A zero that is no default of the author's is shown only in a hidden field. Elsewhere the visitor has typed it.
        var isZero = usual is null || (usual.Equals(member.Shape.Zero) && !member.Is(MemberRules.HasDefault));
        var isHidden = member.Is(MemberRules.Key | MemberRules.Hidden) || shown?.Control is not null;
        var texts = isZero && !isHidden ? null : ValueTexts.Of(member.Shape, member, usual ?? member.Shape.Zero);
        return texts is not null && !sent.Contains(null) && sent.ToHashSet().SetEquals(texts.Select(codec.ParseField));
    }
}
