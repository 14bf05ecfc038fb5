using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Forms;

/// <summary>A place in a form, as a field. Nothing of it is worked out before it is asked for.</summary>
internal sealed class ShownField : FormField
{
    private string? _name;

    public ShownField(FormNode root, string? prefix) => (Node, _name) = (root, prefix ?? "");

    private ShownField(FormNode node, ShownField parent) => (Node, Parent) = (node, parent);

    public FormNode Node { get; }

    public ShownField? Parent { get; }

    public override string Name => _name ??= SpellName();

    public override string? Key => Node.Key;

    [AllowNull]
    public override string Text
    {
        get => Texts switch
        {
            [] => "",
            [var only] => only,
            var texts when Node.Shape is BooleanCodec => texts.FirstOrDefault(static text => BooleanCodec.Read(text) == true) ?? texts[0],
            var texts => string.Join(',', texts),
        };
        set
        {
            var text = value ?? "";
            Node.Replace(Traits.IsList || Traits.IsFlags ? text.Split(',', StringSplitOptions.RemoveEmptyEntries) : [text]);
        }
    }

    public override IReadOnlyList<string> Errors
    {
        get
        {
            // The items of a repeated field have no element of their own to show their messages.
            var own = Node.Errors;
            var hasItemErrors = Node is { Shape: ListShape { Item: Codec or FileShape }, Sent: not null } && Node.Rows.Any(HasErrors);
            return hasItemErrors ? [.. own.Concat(Node.Rows.SelectMany(static row => row.Errors)).Distinct()] : own;
        }
    }

    public override IReadOnlyList<FormField> Items => [.. Node.Rows.Select(Below)];

    /// <summary>Whether it is in a row that has only its defaults, for a script to copy.</summary>
    public bool IsInBlankRow => (Key is not null && Parent!.Node.Row(Key) != Node) || Parent?.IsInBlankRow == true;

    /// <summary>Whether a select must not send another text for it. A zero, or the blank of a new form, was nobody's choice.</summary>
    public bool MustKeepItsText => Text.Length == 0
        ? IsTyped || Node.Parent?.Value is not null || IsInOptionalModel
        : IsTyped || Traits.IsNullable || !Equals(Node.ShownValue, Node.Shape.Zero);

    internal override ShownField Place => this;

    internal override FieldTraits Traits => Node.Traits;

    // A row is there or not by itself, so its fields are required wherever it is.
    internal override bool IsInOptionalModel => Key is null && Parent is { Key: null, Node.Member: { } member } parent
        && (OptionalModels.IsOptional(member) || parent.IsInOptionalModel);

    internal override IReadOnlyList<string> Texts => Node.Texts;

    internal override bool IsTyped => Node.Typed is not null;

    // To a list of strings or of nullable values, an empty field would be an item.
    internal override bool NeedsEmptyField =>
        Node.Shape is Codec { IsFlags: true } or ListShape { Item: Codec { KeepsBlank: false }, HasNullableItems: false }
        && Node.HasDefaultTexts;

    /// <summary>The codec of its value or of its items.</summary>
    public Codec? ValueCodec => (Node.Shape.Element ?? Node.Shape) as Codec;

    private MemberFacts? Facts => Node.Facts;

    public override FormField this[string key] => Row(key);

    public ShownField Below(FormNode node) => new(node, this);

    public ShownField Row(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return Node.Shape is CollectionShape
            ? Below(Node.Row(key) ?? Node.BlankRow(key))
            : throw new InvalidOperationException($"The field '{Name}' has no items.");
    }

    /// <summary>The field of a member, by its C# name.</summary>
    public ShownField Member(string name)
    {
        var model = ModelShape.Behind(Node.Shape)!;
        var members = model.Members;
        for (var position = 0; position < members.Length; position++)
        {
            if (members[position].Name == name)
            {
                return Below(Node.Child(model, position));
            }
        }

        throw new InvalidOperationException($"'{model.Type.Name}' has no field '{name}'. Rebuild the projects that use it, and restart.");
    }

    internal override string LabelIn(IServiceProvider? services) =>
        Node.Member is { } member ? FieldWording.In(services).Label(member) : "";

    internal override IReadOnlyList<(string Value, string Label)> ChoicesIn(IServiceProvider? services)
    {
        if (Node.Member?.Choices is not { } choices || ValueCodec is not { } codec)
        {
            return [];
        }

        var wording = FieldWording.In(services);
        return [.. choices().Where(choice => Facts!.Offers(codec, choice.Name)).Select(Translated)];

        (string, string) Translated((string Name, string? Label) choice) => (choice.Name, wording.Translate(choice.Label ?? choice.Name));
    }

    internal override bool Holds(string option)
    {
        var texts = Texts;
        if (texts.Count == 0)
        {
            // Flags that have a bit with no name have no text.
            var wanted = Traits.IsFlags && !IsTyped ? FlagBits.Of(ValueCodec!.ParseField(option)) : 0;
            return option.Length == 0 || (wanted != 0 && (FlagBits.Of(Node.ShownValue) & wanted) == wanted);
        }

        // A checkbox that is on sends the hidden 'false' as well.
        if (texts.Count > 1 && Node.Shape is BooleanCodec)
        {
            texts = [Text];
        }

        return texts.Contains(option) || (ValueCodec is { KeepsBlank: false } codec && HoldsValue(codec, texts, codec.ParseField(option)));
    }

    internal override string ChoiceText(object? value) =>
        ValueCodec is { } codec ? ChoiceValues.Write(codec, Node.Member, value) : base.ChoiceText(value);

    /// <summary>The texts of its items or flags that none of some choices stands for.</summary>
    public IEnumerable<string> TextsBeyond(IEnumerable<string> choices)
    {
        if (ValueCodec is not { } codec)
        {
            return [];
        }

        var offered = choices.Select(codec.ParseField).ToHashSet();
        return Texts.Distinct().Where(text => text.Length > 0 && (Node.Shape is Codec { IsFlags: true }
            ? codec.ParseField(text) is not { } flags || FlagBits.Beyond(flags, offered) != 0
            : !offered.Contains(codec.ParseField(text))));
    }

    /// <summary>The text of its hidden input. Nobody can fill that in, so where there is no value it must bind as the default.</summary>
    public string HiddenText()
    {
        if (IsTyped || Node is not { Key: null, Parent.Value: null, Shape: Codec { Zero: { } zero } codec, Member: { } member })
        {
            return Text;
        }

        if (member.Is(MemberRules.HasDefault))
        {
            // Each copy of a blank row is to get a GUID of its own from the initializer.
            return zero is Guid && Parent!.Parent is not null ? "" : Text;
        }

        var isDemanded = member.Is(MemberRules.MustBeSent) || member.Checks is [{ IsRequired: true }, ..];
        var staysBlank = member.Is(MemberRules.Nullable) || (isDemanded && !member.Is(MemberRules.Key));
        return Text.Length > 0 || staysBlank ? Text : codec.FormatAny(zero) ?? "";
    }

    private static bool HasErrors(FormNode row) => row.Errors.Count > 0;

    private static bool HoldsValue(Codec codec, IReadOnlyList<string> texts, object? wanted)
    {
        var flag = codec.IsFlags && wanted is Enum bits && !bits.Equals(codec.Zero) ? bits : null;
        for (var i = 0; wanted is not null && i < texts.Count; i++)
        {
            var held = codec.ParseField(texts[i]);
            if (flag is null ? ChoiceValues.AreSame(wanted, held) : held is Enum flags && flags.HasFlag(flag))
            {
                return true;
            }
        }

        return false;
    }

    private string SpellName()
    {
        if (Node.Key is { } key)
        {
            return $"{Parent!.Name}[{key}]";
        }

        return Node.Member!.Is(MemberRules.InQuery) && Parent!.Parent is null ? Facts!.Name : FieldPaths.Join(Parent!.Name, Facts!.Name);
    }
}
