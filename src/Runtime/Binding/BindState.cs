using System.Text.Json;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>The errors, and for a <see cref="Form{T}"/> the typed text, that binding gathers.</summary>
internal sealed class BindState(HttpContext context, BindingSettings settings, InputBinder binder, Shape? form)
{
    // Enough for any form that a person fills in; it keeps the answer to a hostile one small.
    private const int MaxErrors = 10_000;

    private int _depth;
    private HashSet<object>? _visited;

    public HttpContext Context { get; } = context;

    public BindingLimits Limits { get; } = settings.Limits;

    public JsonSerializerOptions Json => settings.Json;

    public FormValues? Raw { get; } = form is null ? null : new FormValues(form);

    public FormErrors Errors => field ??= new FormErrors(form);

    /// <summary>Counts every failure, so that a caller can tell whether anything below it failed.</summary>
    public int Failures { get; private set; }

    /// <summary>What messages call the member being read.</summary>
    public Member? Current { get; set; }

    /// <summary>Whether the input being bound comes from the body.</summary>
    public bool ReadsBody { get; set; }

    public bool IsJson => ReadsBody && binder.Body is JsonField;

    /// <summary>The query, for a member that asks for it while its model is read from the body.</summary>
    public FormField? QueryBeside => ReadsBody ? binder.Query : null;

    public static string Join(string path, string name) => path.Length == 0 ? name : $"{path}.{name}";

    public bool HasConverter(Type type)
    {
        var converters = Json.Converters;
        for (var i = 0; i < converters.Count; i++)
        {
            // The platform's enum converter would take undefined numbers and give a poorer message; it is tried second.
            if (!type.IsEnum && converters[i].CanConvert(type))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Records "The X field {predicate}." and returns <see cref="BoundValues.Missing"/>.</summary>
    public object Fail(string path, string predicate) =>
        Report(path, path.Length == 0 ? $"The input {predicate}." : $"The {Current?.DisplayName ?? path} field {predicate}.");

    public object Report(string path, string message)
    {
        if (Failures++ < MaxErrors)
        {
            Errors.AddAt(path, message);
        }

        return BoundValues.Missing;
    }

    /// <summary>Whether this is the first time that an object is met.</summary>
    public bool Visit(object value) => (_visited ??= new(ReferenceEqualityComparer.Instance)).Add(value);

    public void Enter()
    {
        if (++_depth > Limits.MaxDepth)
        {
            throw RefusedException.TooDeep(Limits);
        }
    }

    public void Leave() => _depth--;
}
