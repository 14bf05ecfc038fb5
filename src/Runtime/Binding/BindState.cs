using System.Text.Json;
using UrlFramework.Filters;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>The errors, and for a <see cref="Form{T}"/> the typed text, that binding gathers.</summary>
internal sealed class BindState(HttpContext context, ActionPipeline pipeline, FormValues? raw)
{
    // Enough for any form that a person fills in; it keeps the answer to a hostile one small.
    private const int MaxErrors = 10_000;

    private int _depth;

    public HttpContext Context { get; } = context;

    public BindingLimits Limits { get; } = pipeline.Site.Options.Limits;

    public JsonSerializerOptions Json => pipeline.Responder.Data.Options;

    public FormValues? Raw { get; } = raw;

    public FormErrors Errors => field ??= new FormErrors();

    /// <summary>Counts every failure, so that a caller can tell whether anything below it failed.</summary>
    public int Failures { get; private set; }

    /// <summary>What messages call the member being read.</summary>
    public Member? Current { get; set; }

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
            Errors.Add(path, message);
        }

        return BoundValues.Missing;
    }

    public void Enter()
    {
        if (++_depth > Limits.MaxDepth)
        {
            throw RefusedException.TooDeep(Limits);
        }
    }

    public void Leave() => _depth--;
}
