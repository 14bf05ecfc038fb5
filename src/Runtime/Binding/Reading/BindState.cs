using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>
/// Where binding is in one input. Binding never waits while it has a state, so each thread keeps one, with its frames and its room
/// for a query.
/// </summary>
internal sealed partial class BindState
{
    [ThreadStatic]
    private static BindState? t_free;

    private readonly List<Frame> _frames = [];
    private int _depth;
    private int _models;
    private Member _input = null!;
    private HashSet<object>? _visited;
    private QueryMembers? _queryMembers;
    private FieldSet? _query;
    private bool _hasReadQuery;
    private bool _isForm;

    public HttpContext Context { get; private set; } = null!;

    public BindingSettings Settings { get; private set; } = null!;

    public Field Query => _hasReadQuery ? _query!.Root : ReadQuery();

    /// <summary>The query, if anything has been looked for in it.</summary>
    public Field UsedQuery => _hasReadQuery ? _query!.Root : default;

    public QueryMembers QueryMembers => _queryMembers ??= new QueryMembers();

    /// <summary>Whether the input is a header or a segment, which the app's option for blank texts does not cover.</summary>
    public bool KeepsBlankText { get; set; }

    /// <summary>How MVC reads fields; null for JSON, and unless the action has been moved from MVC.</summary>
    public IMvcAction? Mvc => IsJson ? null : Settings.Mvc;

    /// <summary>Whether the input's fields were sent under its own name.</summary>
    public bool IsNamed { get; set; }

    /// <summary>Whether the input comes from the body, so that a member marked <c>[FromQuery]</c> has another source.</summary>
    public bool ReadsBody { get; set; }

    /// <summary>The JSON being read; empty if the input is fields.</summary>
    public ReadOnlyMemory<byte> Json { get; set; }

    public bool IsJson => !Json.IsEmpty;

    /// <summary>What the posted page says that it showed of the input; null if it says nothing.</summary>
    public PageRecord? Record { get; set; }

    /// <summary>The same for the current place.</summary>
    public ShownPlace? Shown
    {
        get
        {
            var place = Record?.Root;
            for (var i = 0; i < _depth && place is not null; i++)
            {
                place = place.Below(_frames[i].Current?.Name ?? _frames[i].Key ?? "");
            }

            return place;
        }
    }

    /// <summary>For a form, which row each element was made from. A set or a setter may sort the elements, or drop some.</summary>
    public Dictionary<object, int>? RowPositions { get; private set; }

    public bool IsAtRoot => _depth == 0;

    /// <summary>The innermost member being read.</summary>
    public Member Current =>
        _frames.Take(_depth).Select(static frame => frame.Current).LastOrDefault(static member => member is not null) ?? _input;

    /// <summary>False within a member that is marked <c>[ValidateNever]</c>.</summary>
    public bool Validates
    {
        get
        {
            for (var i = 0; i < _depth; i++)
            {
                if (_frames[i].Current?.Is(MemberRules.NotValidated) == true)
                {
                    return false;
                }
            }

            return !_input.Is(MemberRules.NotValidated);
        }
    }

    public static BindState Rent(HttpContext context, BindingSettings settings)
    {
        var state = t_free ?? new BindState();
        t_free = null;
        (state.Context, state.Settings) = (context, settings);
        return state;
    }

    /// <summary>Keeps it for the thread's next request. One that an exception left halfway is dropped instead.</summary>
    /// <param name="isQueryInUse">Whether an argument still refers to the fields of the query, as a form does.</param>
    public void Return(bool isQueryInUse)
    {
        if (_hasReadQuery && (isQueryInUse || !_query!.TryClear()))
        {
            _query = null;
        }

        Start(null!, isForm: false);
        (Context, Settings, _wording, _hasReadQuery) = (null!, null!, null, false);
        t_free = this;
    }

    /// <summary>Begins an input.</summary>
    public void Start(Member input, bool isForm)
    {
        (_input, _isForm) = (input, isForm);
        (KeepsBlankText, HasBarePaths, IsNamed, ReadsBody) = (false, false, false, false);
        (Json, Record, RowPositions, _visited, _queryMembers) = (default, null, null, null, null);
        (Errors, _budget) = (null, default);
    }

    /// <summary>Whether a blank field stands for no value, rather than for a blank text or a list of one.</summary>
    public bool IsNoValueIfBlank(Shape shape, bool mayBeNull) =>
        !shape.KeepsBlank || (mayBeNull && shape is TextCodec && (Mvc is not null || (Settings.BlankIsNull && !KeepsBlankText)));

    /// <summary>Whether JSON is being read, and a shape is a struct whose converter reads null.</summary>
    public bool TakesNull(Shape shape) => IsJson && shape.Type.IsValueType && Settings.JsonPlans.Of(shape).TakesNull;

    public Frame EnterRows() => Enter([]);

    public Frame EnterModel(ModelShape model)
    {
        if (_models >= Settings.Limits.MaxDepth)
        {
            throw RefusedException.TooDeep(Settings.Limits.MaxDepth);
        }

        var frame = Enter(model.Members);
        _models += frame.Members.Length > 0 ? 1 : 0;
        return frame;
    }

    /// <summary>Leaves the innermost frame.</summary>
    public void Leave()
    {
        var frame = _frames[--_depth];
        _models -= frame.Members.Length > 0 ? 1 : 0;
        frame.Close();
    }

    /// <summary>Leaves what an exception left open within a frame.</summary>
    public void UnwindTo(Frame frame)
    {
        while (_frames[_depth - 1] != frame)
        {
            Leave();
        }
    }

    /// <summary>Whether this is the first time that an object is met.</summary>
    public bool Visit(object value)
    {
        _visited ??= new(ReferenceEqualityComparer.Instance);
        return _visited.Add(value);
    }

    /// <summary>Adds an element of the innermost collection to <see cref="RowPositions"/>, if it has an identity.</summary>
    public void NoteRow(Shape shape, Variant element)
    {
        if (_isForm && shape is not Codec && !shape.Type.IsValueType && element.ToObject() is { } made)
        {
            RowPositions ??= new(ReferenceEqualityComparer.Instance);
            RowPositions[made] = _frames[_depth - 1].Position;
        }
    }

    private Field ReadQuery()
    {
        var (query, limits) = (Context.Request.QueryString, Settings.Limits);
        if (!query.HasValue)
        {
            return default;
        }

        if (_query?.MaxDepth != limits.MaxDepth)
        {
            _query = new FieldSet(limits.MaxDepth, query.Value.Length, Math.Min(query.Value.AsSpan().Count('&') + 1, limits.MaxFields));
        }

        _hasReadQuery = true;
        return UrlEncodedReader.ReadQuery(query, limits, _query);
    }

    private Frame Enter(Member[] members)
    {
        if (_depth == _frames.Count)
        {
            _frames.Add(new Frame());
        }

        var frame = _frames[_depth++];
        frame.Open(members, Failures);
        return frame;
    }
}
