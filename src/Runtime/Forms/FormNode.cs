using System.Globalization;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>
/// One place in a form: the whole, a member or a row. The places below it are made when first asked for, so a value with back
/// references costs only what is read.
/// </summary>
internal sealed class FormNode
{
    private readonly FormState _form;

    /// <summary>The shape by which it was bound, which a <c>[Bind]</c> may have narrowed; null if it does not bind.</summary>
    private readonly Shape? _bound;
    private FormNode?[]? _children;
    private SentValue?[]? _sentMembers;
    private IReadOnlyList<string>? _replacement;
    private bool _isValueRead;
    private object? _value;

    public FormNode(FormState form, Shape shape, Shape bound, SentValue? sent)
    {
        (_form, Shape, _bound, Sent) = (form, shape, bound, sent);
        (_value, _isValueRead) = (form.Value, true);
        Shown = form.Record?.Root;
    }

    private FormNode(FormNode parent, Shape shape, Shape? bound, SentValue? sent)
    {
        (_form, Shape, _bound, Sent) = (parent._form, shape, bound, sent);
        (Parent, Member) = (parent, parent.Member);
    }

    public FormState Form => _form;

    public Shape Shape { get; }

    /// <summary>The member that it is, or that it is a row of; null at the root.</summary>
    public Member? Member { get; private init; }

    public FormNode? Parent { get; }

    /// <summary>A row's index or key; null for anything else.</summary>
    public string? Key { get; private init; }

    public SentValue? Sent { get; }

    /// <summary>What the posted page says that it showed here; null if it says nothing.</summary>
    public ShownPlace? Shown { get; private init; }

    public FieldTraits Traits => Facts?.TraitsOf(Shape) ?? TraitsReader.OfValue(Shape, null);

    public MemberFacts? Facts => field ??= Member is { } member ? MemberFacts.Of(member) : null;

    /// <summary>Whether a request may give it.</summary>
    public bool IsBound => _bound is not null;

    /// <summary>Its path as errors spell it. It is not kept, because every path below a long key repeats that key.</summary>
    public string Path => this switch
    {
        { Parent: null } => "",
        { Key: { } key } => $"{Parent.Path}[{key}]",
        _ => FieldPaths.Join(Parent.Path, Member!.Key),
    };

    public IReadOnlyList<string> Errors => _form.HasErrors ? _form.Errors.At(Path) : [];

    /// <summary>What the form's value has in this place.</summary>
    public object? Value
    {
        get
        {
            if (!_isValueRead)
            {
                _value = Parent!.Value is { } model ? Read(model) : null;
                _isValueRead = true;
            }

            return _value;
        }
    }

    /// <summary>Its texts as they were sent or replaced; null if it has none.</summary>
    public IReadOnlyList<string>? Typed => OwnTyped ?? (Shape is ListShape { Item: Codec } && Sent is not null ? TypedInRows() : null);

    /// <summary>The same, but without those of its rows.</summary>
    public IReadOnlyList<string>? OwnTyped => _replacement ?? Sent?.Texts;

    /// <summary>What a field shows: what was typed, else the value, else the member's default.</summary>
    public IReadOnlyList<string> Texts => Typed ?? ValueTexts.Of(Shape, Member, ShownValue) ?? [];

    /// <summary>The value that a page shows if nothing was typed. What the visitor has emptied does not get its default back.</summary>
    public object? ShownValue => Sent is null && Shown is { CanBeEmptied: true } ? null : Value ?? Default;

    /// <summary>The rows of a list or a dictionary: those that were sent, else those of the value.</summary>
    public IReadOnlyList<FormNode> Rows => field ??= Shape is CollectionShape collection ? ListRows(collection) : [];

    /// <summary>Whether its member has a value, flags or items of its own when nothing is sent for it.</summary>
    public bool HasDefaultTexts => Key is null && Parent?.Blank is { } blank && Read(blank) is { } value
        && !value.Equals(Shape.Zero) && ValueTexts.Of(Shape, Member, value) is not null;

    /// <summary>What its member holds in a model that has been given nothing; null if that is only zero, or there is a model.</summary>
    private object? Default => Key is null && Parent?.Value is null && Parent?.Blank is { } blank ? NotZero(Read(blank)) : null;

    private object? Blank => field ??= Default ?? (Shape as ModelShape)?.Blank();

    private Dictionary<string, FormNode> RowsByKey => field ??= Rows.DistinctBy(static row => row.Key).ToDictionary(static row => row.Key!);

    /// <summary>The place of a member, by any of its names; null if this is not a model that has it.</summary>
    public FormNode? Child(string name) =>
        ModelShape.Behind(Shape) is { } model && model.PositionOf(name) is >= 0 and var position ? Child(model, position) : null;

    public FormNode Child(ModelShape model, int position)
    {
        _children ??= new FormNode?[model.Members.Length];
        return _children[position] ??= MakeChild(model, position);
    }

    public FormNode? Row(string key) => RowsByKey.GetValueOrDefault(key);

    /// <summary>The row that an element was made from; null if binding did not make it.</summary>
    public FormNode? RowOf(object? element) => _form.PositionOf(element) is { } position ? Rows.ElementAtOrDefault(position) : null;

    /// <summary>A row that has only its defaults, for a script to copy.</summary>
    public FormNode BlankRow(string key) => MakeRow(key, null, null);

    /// <summary>The same place, with the members of the derived type that its value has.</summary>
    public FormNode As(ModelShape derived, object value) => derived == Shape
        ? this
        : new FormNode(this, derived, (_bound as ModelShape)?.Of(value), Sent) { Shown = Shown, _value = value, _isValueRead = true };

    public void Replace(params string[] texts) => _replacement = texts;

    private object? NotZero(object? value) => Member!.Is(MemberRules.HasDefault) || !Equals(value, Shape.Zero) ? value : null;

    private object? Read(object model)
    {
        try
        {
            return Member!.Get?.Invoke(model);
        }
        catch (Exception) when (_form.HasErrors || model != Parent!.Value)
        {
            // The getter counts on members that failed or were never given.
            return null;
        }
    }

    private List<string>? TypedInRows() =>
        Rows.SelectMany(static row => row.OwnTyped ?? []).ToList() is { Count: > 0 } texts ? texts : null;

    private FormNode MakeChild(ModelShape model, int position)
    {
        var member = model.Members[position];
        var bound = _bound == Shape ? member : Narrowed(member);
        if (bound is not { IsBound: true })
        {
            return new FormNode(this, member.Shape, null, null) { Member = member };
        }

        _sentMembers ??= Sent?.Members(model);
        var sent = member.Is(MemberRules.InQuery) && _form.QueryBeside is { } query
            ? SentFields.Of(query.Find(member.KeySteps), member.Shape)
            : _sentMembers?[position];
        return new FormNode(this, member.Shape, bound.Shape, sent) { Member = member, Shown = Shown?.Below(member.Name) };
    }

    private Member? Narrowed(Member member) =>
        _bound is null ? null : ModelShape.Behind(_bound)?.Members.FirstOrDefault(other => other.Name == member.Name);

    private FormNode MakeRow(string key, SentValue? sent, object? value) => new(this, Shape.Element ?? Shape, _bound?.Element, sent)
    {
        Key = key,
        Shown = Shown?.Below(key),
        _value = value,
        _isValueRead = true,
    };

    private List<FormNode> ListRows(CollectionShape shape)
    {
        var elements = ShownValue is { } collection ? shape.ElementsOf(collection).ToList() : [];
        if (Sent is null)
        {
            return [.. elements.Select((element, i) => MakeRow(shape.KeyText(element.Key) ?? KeyOf(i), null, element.Value))];
        }

        var sent = Sent.Rows(shape).ToList();
        var made = elements.Select(static element => element.Value).ToLookup(_form.PositionOf);
        var isByOrder = sent.Count == elements.Count && made[null].Count() == elements.Count;
        return [.. sent.Select((row, i) => MakeRow(row.Key, row.Value, isByOrder ? elements[i].Value : made[i].FirstOrDefault()))];
    }

    private static string KeyOf(int index) => index.ToString(CultureInfo.InvariantCulture);
}
