using System.ComponentModel;

namespace UrlFramework.Infrastructure;

/// <summary>A parameter of an action that is bound before the call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Input(InputSource source, Member member)
{
    private delegate object FormFactory(object? value, FormErrors errors, FormValues raw);

    private FormFactory? _wrap;

    internal InputSource Source { get; } = source;

    internal Member Member { get; } = member;

    internal bool IsForm => _wrap is not null;

    /// <summary>Hands the result to the action as a <see cref="Form{T}"/>.</summary>
    public Input AsForm<T>()
    {
        _wrap = static (value, errors, raw) => new Form<T>(value, errors, raw);
        return this;
    }

    internal object Wrap(object? value, FormErrors errors, FormValues raw) => _wrap!(value, errors, raw);
}

/// <summary>Where an input comes from.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum InputSource
{
    /// <summary>The query on GET and HEAD; otherwise a form or JSON body.</summary>
    Auto,

    /// <summary>A route value, bound here only to be validated.</summary>
    Path,

    /// <summary>The query string.</summary>
    Query,

    /// <summary>A header.</summary>
    Header,

    /// <summary>A form body.</summary>
    Form,

    /// <summary>A JSON body.</summary>
    Json,
}
