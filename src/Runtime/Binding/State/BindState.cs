using System.Globalization;
using System.Text;
using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>
/// Where binding is in one input, and the errors that it has met. A path is spelled out only for an error. Binding never waits
/// while it has a state, so each thread keeps one.
/// </summary>
internal sealed class BindState
{
    [ThreadStatic]
    private static BindState? t_free;

    private readonly List<Frame> _frames = [];
    private int _depth;
    private int _models;
    private ErrorBudget _budget;
    private Member _input = null!;
    private Wording? _wording;
    private HashSet<object>? _visited;
    private Field? _query;
    private QueryMembers? _queryMembers;
    private RowTrace _rows;

    public HttpContext Context { get; private set; } = null!;

    public BindingSettings Settings { get; private set; } = null!;

    public Wording Wording => _wording ??= Wording.Of(Context.RequestServices);

    public Field Query => _query ??= UrlEncodedReader.ReadQuery(Context.Request.QueryString, Settings.Limits);

    /// <summary>The query, if anything has been looked for in it.</summary>
    public Field UsedQuery => _query.GetValueOrDefault();

    public QueryMembers QueryMembers => _queryMembers ??= new QueryMembers();

    /// <summary>Whether the input's source is one in which the app takes a blank text for null.</summary>
    public bool BlankIsNull { get; set; }

    /// <summary>How MVC reads fields; null for JSON, and unless the action has been moved from MVC.</summary>
    public IMvcAction? Mvc => IsJson ? null : Context.GetEndpoint()?.Metadata.GetMetadata<IMvcAction>();

    /// <summary>The path that the errors of the input start with.</summary>
    public string Root { get; set; } = "";

    /// <summary>The name that the input's fields were sent under; empty if they have only their own.</summary>
    public string Prefix { get; set; } = "";

    /// <summary>Whether the input comes from the body, so that a member marked <c>[FromQuery]</c> has another source.</summary>
    public bool ReadsBody { get; set; }

    /// <summary>The JSON being read; empty if the input is fields.</summary>
    public ReadOnlyMemory<byte> Json { get; set; }

    public bool IsJson => !Json.IsEmpty;

    /// <summary>How the keys of errors are spelled for the client; null for the names of the members.</summary>
    public JsonNamingPolicy? NamingPolicy => IsJson ? Settings.OwnNamingPolicy : null;

    public FormErrors? Errors { get; private set; }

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

    public ref RowTrace Rows => ref _rows;

    public Dictionary<object, int>? RowPositions => _rows.Positions;

    /// <summary>Counts every failure, so that a caller can tell whether anything below it failed.</summary>
    public int Failures => _budget.Failures;

    /// <summary>Whether so much has failed that nothing more is reported.</summary>
    public bool IsFull => _budget.IsSpent;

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
    public void Return()
    {
        Start(null!, "");
        (Context, Settings, _wording, _query) = (null!, null!, null, null);
        t_free = this;
    }

    /// <summary>Begins an input.</summary>
    public void Start(Member input, string root)
    {
        (_input, Root, Prefix) = (input, root, "");
        (ReadsBody, Json, _visited, _queryMembers) = (false, default, null, null);
        (Errors, Record, _budget, _rows) = (null, null, default, default);
    }

    /// <summary>Whether a field is a blank text that the app takes for null.</summary>
    public bool TakesAsNull(Shape shape, Field field) => shape == Codecs.Text && field.IsBlank && (BlankIsNull || Mvc is not null);

    public Frame EnterRows() => Enter([]);

    public Frame EnterModel(Member[] members)
    {
        if (_models >= Settings.Limits.MaxDepth)
        {
            throw RefusedException.TooDeep(Settings.Limits.MaxDepth);
        }

        _models += members.Length > 0 ? 1 : 0;
        return Enter(members);
    }

    public void Leave(Frame frame)
    {
        _models -= frame.Members.Length > 0 ? 1 : 0;
        frame.Close();
        _depth--;
    }

    /// <summary>Leaves what an exception left open within a frame.</summary>
    public void UnwindTo(Frame frame)
    {
        while (_frames[_depth - 1] != frame)
        {
            Leave(_frames[_depth - 1]);
        }
    }

    /// <summary>Whether this is the first time that an object is met.</summary>
    public bool Visit(object value)
    {
        _visited ??= new(ReferenceEqualityComparer.Instance);
        return _visited.Add(value);
    }

    /// <inheritdoc cref="ErrorBudget.CountException"/>
    public void CountException(bool wasTimeout = false) => _budget.CountException(wasTimeout);

    /// <summary>Reports "The X field {predicate}.", in which <c>{1}</c> stands for the detail.</summary>
    public Variant Fail(string predicate, string? detail = null)
    {
        if (IsFull)
        {
            return Report("");
        }

        var subject = Path().Length == 0 ? "The input" : "The {0} field";
        return Report(Wording.Format($"{subject} {predicate}.", Wording.NameOf(Current), detail));
    }

    /// <summary>Records a message about the current place, or a path below it, and returns <see cref="Variant.Missing"/>.</summary>
    public Variant Report(string message, string below = "")
    {
        var path = "";
        if (!IsFull)
        {
            path = FieldPaths.Append(Path(), below);
            Errors ??= new FormErrors();
            Errors.AddAt(path, message);
        }

        _budget.CountFailure(path.Length + message.Length);
        return Variant.Missing;
    }

    /// <summary>Takes back the errors that came after so many failures, and after so many paths had any.</summary>
    public void ForgetSince(int failures, int paths)
    {
        _budget.Failures = failures;
        Errors = paths == 0 ? null : Errors;
        Errors?.KeepFirst(paths);
    }

    /// <summary>The path of the current place.</summary>
    public string Path()
    {
        var path = new StringBuilder(Root);
        for (var i = 0; i < _depth; i++)
        {
            var frame = _frames[i];
            if (frame.Current is { } member)
            {
                path.Append(path.Length == 0 ? "" : ".").Append(member.Key);
            }
            else if (frame.Position >= 0)
            {
                path.Append('[').Append(frame.Key ?? frame.Position.ToString(CultureInfo.InvariantCulture)).Append(']');
            }
        }

        return path.ToString();
    }

    private Frame Enter(Member[] members)
    {
        if (_depth == _frames.Count)
        {
            _frames.Add(new Frame());
        }

        var frame = _frames[_depth++];
        frame.Open(members);
        return frame;
    }
}
