using System.Text.Json;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>What a <see cref="Form{T}"/> holds. Its input is kept as it came, and taken apart only on demand.</summary>
internal sealed class FormState(Type type, object? value) : IErrorPaths
{
    private FormErrors? _errors;
    private FormNode? _root;
    private Shape? _shape;
    private Member? _input;
    private Field _fields;
    private byte[]? _json;
    private JsonPlans? _jsonPlans;
    private Dictionary<object, int>? _rowPositions;
    private bool _isDescribed;

    public object? Value { get; } = value;

    /// <summary>Whether it came with a request, rather than from the app's code.</summary>
    public bool IsPosted => _input is not null;

    /// <summary>The query, which gives the members marked <c>[FromQuery]</c>; null if the whole form is read from there.</summary>
    public Field? QueryBeside { get; private set; }

    /// <summary>What the page says that it showed; null if it says nothing.</summary>
    public PageRecord? Record { get; private init; }

    /// <summary>The request that it came with.</summary>
    public HttpContext? Context { get; private init; }

    public JsonNamingPolicy? NamingPolicy { get; private set; }

    public FormErrors Errors => _errors ??= new FormErrors { Form = this };

    public bool HasErrors => _errors?.Count > 0;

    /// <summary>The name that its fields must start with; null if they need none.</summary>
    public string? Prefix => IsPosted ? _input!.Alias : FormShapes.Find(type)?.RequiredPrefix;

    public string? IdPrefix { get; set; }

    public Shape? Shape => _shape ??= FormShapes.Find(type)?.Shape;

    /// <summary>Whether it is blank, and no field has been looked at.</summary>
    public bool IsUntouched => Value is null && !IsPosted && _root is null;

    public FormNode Root => _root ??= MakeRoot(Shape ?? throw new InvalidOperationException(
        $"No mapped action takes a Form<{type.Name}>, so the fields of that type are unknown."));

    /// <summary>The form of an input that has just been bound.</summary>
    public static FormState Posted(Member input, object? value, Field fields, BindState state)
    {
        var form = new FormState(input.Shape.Type, value)
        {
            _input = input,
            _shape = input.Shape,
            _fields = fields,
            _errors = state.Errors,
            _rowPositions = state.RowPositions,
            QueryBeside = state.ReadsBody ? state.UsedQuery : null,
            Record = state.Record,
            Context = state.Context,
            NamingPolicy = state.NamingPolicy,
        };
        state.Errors?.Form = form;
        if (state.IsJson)
        {
            form._json = state.Json.ToArray();
            form._jsonPlans = state.Settings.JsonPlans;
        }

        return form;
    }

    /// <summary>The root, with all the members of a shape. The one known so far may have only those that a <c>[Bind]</c> names.</summary>
    public FormNode RootAs(Shape shape)
    {
        if (!_isDescribed && _root?.Shape != shape)
        {
            _shape = shape;
            _root = MakeRoot(shape);
        }

        _isDescribed = true;
        return _root!;
    }

    /// <summary>Where the row that an element was made from is among the rows that were sent; null if binding did not make it.</summary>
    public int? PositionOf(object? element) =>
        element is not null && _rowPositions?.TryGetValue(element, out var position) == true ? position : null;

    public string? Spell(string path)
    {
        if (Shape is not { } shape)
        {
            return null;
        }

        // The first step is taken for a model's member if it can be, else for the parameter's name, else for a dictionary's key.
        if (shape is ModelShape && FieldPaths.Spell(shape, path) is { } member)
        {
            return member;
        }

        var rest = WithoutPrefix(path);
        return FieldPaths.Spell(shape, rest is null || (rest is "" && shape is MapShape) ? path : rest);
    }

    private FormNode MakeRoot(Shape shape)
    {
        var sent = _json is null ? SentAsFields.Of(_fields, shape) : SentAsJson.Parse(_json, _input!.Shape, _jsonPlans!);
        return new(this, shape, _input?.Shape ?? shape, sent) { Value = Value, Recorded = Record?.Root };
    }

    private string? WithoutPrefix(string path)
    {
        foreach (var prefix in IsPosted ? [_input!.Key] : FormShapes.Find(type)?.Prefixes ?? [])
        {
            if (path is not ['[', ..] && FieldPaths.EndOf(prefix, path, 0) is { } end)
            {
                return path[end..];
            }
        }

        return null;
    }
}
