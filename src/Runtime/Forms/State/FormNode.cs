using System.Globalization;
using System.Text.Json;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Forms;

/// <summary>
/// One place in a form: the whole, a member or a row. It joins what was sent for that place, what the posted page recorded about it,
/// and its value. The places below it are made when first asked for, so a value with back references costs only what is read.
/// </summary>
/// <param name="form">The form.</param>
/// <param name="shape">The shape with all of its members.</param>
/// <param name="bound">The shape by which it was bound, which a <c>[Bind]</c> may have narrowed; null if it does not bind.</param>
/// <param name="sent">What the request gave for it; null if nothing.</param>
internal sealed class FormNode(FormState form, Shape shape, Shape? bound, SentValue? sent)
{
    private FormNode?[]? _children;
    private SentValue?[]? _sentMembers;
    private IReadOnlyList<string>? _replacement;
    private bool _hasValue;

    public FormState Form => form;

    public Shape Shape => shape;

    public SentValue? Sent => sent;

    /// <summary>Whether a request may give it.</summary>
    public bool IsBound => bound is not null;

    public FormNode? Parent { get; init; }

    /// <summary>The member that it is, or that it is a row of; null at the root.</summary>
    public Member? Member { get; init; }

    /// <summary>A row's index or key; null for anything else.</summary>
    public string? Key { get; private init; }

    /// <summary>What the posted page says that it showed here; null if it says nothing.</summary>
    public ShownPlace? Recorded { get; init; }

    /// <summary>What the form's value has in this place.</summary>
    public object? Value
    {
        get
        {
            if (!_hasValue)
            {
                field = ReadFrom(Parent!.Value);
                _hasValue = true;
            }

            return field;
        }
        init => (field, _hasValue) = (value, true);
    }

    public FieldTraits Traits => field ??= shape == Member?.Shape ? Member.Traits : TraitsReader.OfValue(shape, Member);

    /// <summary>The codec of its value or of its items; null if they are not simple.</summary>
    public Codec? ValueCodec => (shape.Element ?? shape) as Codec;

    /// <summary>The name that a page sends it under.</summary>
    public string Name => field ??= this switch
    {
        { Parent: null } => form.Prefix ?? "",
        { Key: { } key } => $"{Parent.Name}[{key}]",
        { Parent.Parent: null } when Member!.Is(MemberRules.InQuery) => OwnName,
        _ => FieldPaths.Join(Parent.Name, OwnName),
    };

    /// <summary>Its path as errors spell it. It is not kept, because every path below a long key repeats that key.</summary>
    public string Path => this switch
    {
        { Parent: null } => "",
        { Key: { } key } => $"{Parent.Path}[{key}]",
        _ => FieldPaths.Join(Parent.Path, Member!.Key),
    };

    public IReadOnlyList<string> Errors => form.HasErrors ? form.Errors.At(Path) : [];

    /// <summary>The texts that were sent or set for this place itself; null if it has none.</summary>
    public IReadOnlyList<string>? OwnEntered => _replacement ?? sent?.Texts;

    /// <summary>The texts that were sent or set for it, or for the rows of a list of simple values; null if it has none.</summary>
    public IReadOnlyList<string>? Entered => OwnEntered ?? (shape is ListShape { Item: Codec } && sent is not null ? InRows() : null);

    /// <summary>The value that a page shows if no text was entered. What the visitor has emptied does not get its default back.</summary>
    public object? ShownValue => sent is null && Recorded is { CanBeEmptied: true } ? null : Value ?? Default;

    /// <summary>What a page shows, with one text for each item or flag: what was entered, else the value, else the default.</summary>
    public IReadOnlyList<string> Texts => Entered ?? ValueTexts.Of(shape, Member, ShownValue) ?? [];

    /// <summary>Its <see cref="Texts"/> as one. A ticked checkbox outweighs the hidden <c>false</c> that is sent with it.</summary>
    public string Text => Texts switch
    {
        [] => "",
        [var only] => only,
        var texts when shape is BooleanCodec => texts.FirstOrDefault(static text => BooleanCodec.Read(text) == true) ?? texts[0],
        var texts => string.Join(',', texts),
    };

    /// <summary>Whether its member has a value, flags or items of its own when nothing is sent for it.</summary>
    public bool HasDefaultTexts => Key is null && ReadFrom(Parent?.Blank) is { } value
        && !value.Equals(shape.Zero) && ValueTexts.Of(shape, Member, value) is not null;

    /// <summary>Whether it is in a nullable nested model. A row is added on purpose, so the models around it do not count.</summary>
    public bool IsInOptionalModel => Key is null && Parent is { Key: null, Member: { } owner }
        && (OptionalModels.IsOptional(owner) || Parent.IsInOptionalModel);

    /// <summary>Whether it is, or is in, a row that the form does not have.</summary>
    public bool IsInBlankRow => (Key is not null && Parent!.FindRow(Key) != this) || Parent?.IsInBlankRow == true;

    /// <summary>The places of a model's members, in the order declared.</summary>
    public IEnumerable<FormNode> Children => Enumerable.Range(0, Model?.Members.Length ?? 0).Select(ChildAt);

    /// <summary>The rows of a list or a dictionary: those that were sent, else those of the value.</summary>
    public IReadOnlyList<FormNode> Rows => field ??= shape is CollectionShape collection ? ListRows(collection) : [];

    private ModelShape? Model => ModelShape.Behind(shape);

    private string OwnName => Member!.Alias ?? JsonNamingPolicy.CamelCase.ConvertName(Member.Name);

    /// <summary>What its member holds in a model that has been given nothing; null if that is only zero, or there is a model.</summary>
    private object? Default => Key is null && Parent is { Value: null } ? NotZero(ReadFrom(Parent.Blank)) : null;

    private object? Blank => field ??= Default ?? (shape as ModelShape)?.Blank();

    private Dictionary<string, FormNode> RowsByKey => field ??= Rows.DistinctBy(static row => row.Key).ToDictionary(static row => row.Key!);

    /// <summary>The place of a model's member, by its C# name.</summary>
    public FormNode Child(string name)
    {
        var members = Model!.Members;
        for (var position = 0; position < members.Length; position++)
        {
            if (members[position].Name == name)
            {
                return ChildAt(position);
            }
        }

        throw new InvalidOperationException($"'{Model.Type.Name}' has no field '{name}'. Rebuild the projects that use it, and restart.");
    }

    public FormNode? FindRow(string key) => RowsByKey.GetValueOrDefault(key);

    /// <summary>The row that has an index or key, or else a blank one.</summary>
    public FormNode Row(string key)
    {
        ArgumentNullException.ThrowIfNull(key);
        return shape is CollectionShape
            ? FindRow(key) ?? BlankRow(key)
            : throw new InvalidOperationException($"The field '{Name}' has no items.");
    }

    /// <summary>A row that has only its defaults.</summary>
    public FormNode BlankRow(string key) => MakeRow(key, null, null);

    /// <summary>The same place, with the members of the derived type that its value has.</summary>
    public FormNode As(ModelShape derived, object value) => derived == shape
        ? this
        : new(form, derived, (bound as ModelShape)?.Of(value), sent)
        {
            Parent = Parent,
            Member = Member,
            Key = Key,
            Recorded = Recorded,
            Value = value,
        };

    public void Replace(params string[] texts) => _replacement = texts;

    private static string KeyOf(int index) => index.ToString(CultureInfo.InvariantCulture);

    private object? NotZero(object? value) => Member!.Is(MemberRules.HasDefault) || !Equals(value, shape.Zero) ? value : null;

    private object? ReadFrom(object? model)
    {
        try
        {
            return model is null ? null : Member!.Get?.Invoke(model);
        }
        catch (Exception) when (form.HasErrors || model != Parent!.Value)
        {
            // The getter counts on members that failed or were never given.
            return null;
        }
    }

    private List<string>? InRows() => Rows.SelectMany(static row => row.OwnEntered ?? []).ToList() is [_, ..] texts ? texts : null;

    private FormNode ChildAt(int position)
    {
        _children ??= new FormNode?[Model!.Members.Length];
        return _children[position] ??= MakeChild(Model!, position);
    }

    private FormNode MakeChild(ModelShape model, int position)
    {
        var member = model.Members[position];
        if ((bound == shape ? member : AsBound(member)) is not { IsBound: true } narrowed)
        {
            return new(form, member.Shape, null, null) { Parent = this, Member = member };
        }

        _sentMembers ??= sent?.Members(model);
        var given = member.Is(MemberRules.InQuery) && form.QueryBeside is { } query
            ? SentAsFields.Of(query.Find(member.KeySteps), member.Shape)
            : _sentMembers?[position];
        return new(form, member.Shape, narrowed.Shape, given) { Parent = this, Member = member, Recorded = Recorded?.Below(member.Name) };
    }

    private Member? AsBound(Member member) =>
        bound is null ? null : ModelShape.Behind(bound)?.Members.FirstOrDefault(other => other.Name == member.Name);

    private FormNode MakeRow(string key, SentValue? given, object? value) => new(form, shape.Element ?? shape, bound?.Element, given)
    {
        Parent = this,
        Member = Member,
        Key = key,
        Recorded = Recorded?.Below(key),
        Value = value,
    };

    private List<FormNode> ListRows(CollectionShape collection)
    {
        var elements = ShownValue is { } items ? collection.ElementsOf(items).ToList() : [];
        if (sent is null)
        {
            return [.. elements.Select((element, i) => MakeRow(collection.KeyText(element.Key) ?? KeyOf(i), null, element.Value))];
        }

        // Binding notes which row each object came from. Elements that it has no note of can be matched only by their order.
        var rows = sent.Rows(collection).ToList();
        var madeFrom = elements.Select(static element => element.Value).ToLookup(form.PositionOf);
        var isByOrder = rows.Count == elements.Count && madeFrom[null].Count() == elements.Count;
        return [.. rows.Select((row, i) => MakeRow(row.Key ?? KeyOf(i), row.Value, ValueAt(i)))];

        object? ValueAt(int i) => isByOrder ? elements[i].Value : madeFrom[i].FirstOrDefault();
    }
}
