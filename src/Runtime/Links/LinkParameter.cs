using System.Collections;
using System.Globalization;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Table;
using UrlFramework.Values;

namespace UrlFramework.Links;

/// <summary>One parameter of a helper, which turns an argument into the text that binding reads back.</summary>
internal sealed class LinkParameter
{
    private readonly LinkTable _table;
    private readonly ActionEntry _action;
    private readonly ParameterEntry _entry;
    private readonly bool _isText;
    private readonly bool _isBoolean;
    private readonly bool _hasUnwritableDefault;
    private readonly LinkValue _default;

    public LinkParameter(LinkTable table, ActionEntry action, ParameterEntry entry)
    {
        _table = table;
        _action = action;
        _entry = entry;
        PairStart = UrlText.Escape(Key) + "=";
        IsQuery = entry.Has(TableFlags.Query);
        IsList = entry.Has(TableFlags.List);
        IsModel = entry.Has(TableFlags.Model);
        IsNullable = entry.Has(TableFlags.Nullable);
        IsOptional = entry.Has(TableFlags.Optional);
        Codec = IsModel ? Codecs.Text : action.Controller.Codec(entry.TypeKey);
        _isText = Codec == Codecs.Text && !IsList && !IsModel;
        _isBoolean = Codec == Codecs.Boolean && !IsList;
        var written = entry.Has(TableFlags.DefaultIsText) ? Codec.ParseAny(entry.DefaultText) : null;
        DefaultValue = entry.Has(TableFlags.DefaultIsZero) ? Codec.Zero : written;
        _default = DefaultValue is null ? default : Codec.FormatAny(DefaultValue);
        if (Codec.IsInteger && !_default.IsNull && long.TryParse(_default.Text, CultureInfo.InvariantCulture, out var number))
        {
            _default = number;
        }

        // A default that has no text, such as NaN, can only be carried by leaving it out.
        _hasUnwritableDefault = _default.IsNull && (entry.Has(TableFlags.DefaultIsZero) || entry.Has(TableFlags.DefaultIsText));
        var canValidate = !IsModel && !IsList && action.Routes.Count > 0;
        Validation = canValidate ? LinkValidation.Of(Array.Find(table.CodeOf(action).Inputs, IsOwn)?.Member) : null;
    }

    public string Name => _entry.Name;

    /// <summary>The name of its route value or query key.</summary>
    public string Key => _entry.Key;

    /// <summary>What comes before its value in a query.</summary>
    public string PairStart { get; }

    public bool IsQuery { get; }

    public bool IsList { get; }

    /// <summary>Whether it is a class or record whose members are query keys.</summary>
    public bool IsModel { get; }

    public bool IsNullable { get; }

    /// <summary>Whether a request may leave it out.</summary>
    public bool IsOptional { get; }

    public Codec Codec { get; }

    public object? DefaultValue { get; }

    public LinkValidation? Validation { get; }

    /// <summary>What the action gets when a request leaves it out, as text.</summary>
    public LinkValue Default => _default;

    public static bool Same(LinkValue a, LinkValue b) =>
        a.IsNull || b.IsNull ? a.IsNull == b.IsNull : a.IsNumber && b.IsNumber ? a.Number == b.Number : a.Text == b.Text;

    public bool Is(string key) => _entry.Is(key);

    /// <summary>Whether a URL must carry this value, because it is neither null nor the default.</summary>
    public bool IsGiven(LinkValue value) => !value.IsNull && (_default.IsNull || !Same(value, _default));

    /// <summary>The canonical text of a value that a route fixes or defaults to.</summary>
    public LinkValue Canonical(object? text) => text is string written ? Codec.FormatAny(written) ?? written : (LinkValue)(string?)null;

    /// <summary>Turns an argument into a number, a string, the segments of a list, the pairs of a query, or null.</summary>
    public void TurnToText(ref LinkValue value)
    {
        if (_isBoolean && value.Value is bool truth)
        {
            value = truth ? "true" : "false";
        }
        else if (!value.IsNumber && !(_isText && value.Value is string))
        {
            value = Convert(value.Value);
        }

        if (Validation is not null && IsGiven(value))
        {
            Validate(value, Validation);
        }
    }

    /// <summary>What comes before the value of a key, which may have come with the argument.</summary>
    public string PairStartOf(string key) => key switch
    {
        _ when key == Key => PairStart,
        _ when UrlText.Fault(key) is { } cause => throw Refuse(cause),
        _ => UrlText.Escape(key) + "=",
    };

    public ArgumentException Refuse(string cause) => new LinkFault(this, cause).ToException(_action);

    private bool HasOwnName(Input input) => input.Member.Name == Name;

    private bool IsOwn(Input input) => HasOwnName(input) && input.Source == (IsQuery ? InputSource.Query : InputSource.Path);

    private void Validate(LinkValue value, LinkValidation validation)
    {
        if (validation.Fault(Codec.ParseAny(value.Text)) is { } message)
        {
            throw Refuse($"is not valid: {message.TrimEnd('.')}");
        }
    }

    private LinkValue Convert(object? value)
    {
        if (value is null)
        {
            return IsQuery && !IsOptional ? throw Refuse("is null, and the action requires it") : default;
        }

        if (IsModel)
        {
            var input = _table.CodeOf(_action).Inputs.First(HasOwnName);
            var query = new QueryWriter(Refuse);
            query.Write(input.Member, value);
            return LinkValue.Of(query.Pairs);
        }

        if (!IsList)
        {
            var leftOut = _hasUnwritableDefault
                && (value.Equals(DefaultValue) || System.Convert.ToString(value, CultureInfo.InvariantCulture) == _entry.DefaultText);
            return leftOut ? null as string : Format(value);
        }

        List<string> items = [];
        foreach (var item in value is IEnumerable list and not string ? list : new[] { value })
        {
            items.Add(item is null ? throw Refuse("holds null, which a URL cannot carry") : Format(item));
        }

        if (items.Count == 0)
        {
            return default;
        }

        return IsQuery ? LinkValue.Of(items.ConvertAll(item => KeyValuePair.Create(Key, item))) : LinkValue.Of(items);
    }

    private string Format(object value)
    {
        // UrlFor takes objects, and the text of an array or a model is only its type's name.
        if (Codec == Codecs.Text && value is not (string or Guid or decimal or Enum) && !value.GetType().IsPrimitive)
        {
            throw Refuse($"must be a string, and a {value.GetType().Name} was given");
        }

        var text = Codec.FormatAny(value) ?? throw Refuse($"would not be read back: it must be {Codec.Expected}");
        return IsQuery && !Codec.KeepsBlank && !SurvivesTrimming(text)
            ? throw Refuse("is blank or has spaces around it, which only a string keeps in a query")
            : text;
    }

    private bool SurvivesTrimming(string text) => text.AsSpan().Trim().Length is > 0 and var length
        && (length == text.Length || (Codec.ParseField(text) is { } read && Codec.FormatAny(read) == text));
}
