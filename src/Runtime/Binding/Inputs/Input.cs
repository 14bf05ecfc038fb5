using System.ComponentModel;
using System.Reflection;
using UrlFramework.Binding;

namespace UrlFramework.Infrastructure;

/// <summary>A parameter of an action that is bound before the call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Input(InputSource source, Member member)
{
    /// <summary>Makes the argument of a form from the bound value, the fields that were sent, and the state with its errors.</summary>
    private Func<Member, object?, Field, BindState, object>? _wrap;

    /// <summary>Whether the body and then the query stand in for a source that does not give it, because no attribute names one.</summary>
    public bool FallsBack { get; init; }

    internal InputSource Source { get; } = source;

    internal Member Member { get; } = member;

    internal bool IsForm => _wrap is not null;

    /// <summary>For <see cref="InputSource.Custom"/>, the code that makes the value.</summary>
    internal Func<HttpContext, ValueTask<object?>>? Make { get; private init; }

    /// <summary>A parameter whose type has a static <c>BindAsync(HttpContext)</c>.</summary>
    public static Input SelfBound(string name, MemberRules rules, Func<HttpContext, ValueTask<object?>> bind) =>
        new(InputSource.Custom, new Member(name, Codecs.Text, rules)) { Make = bind };

    /// <summary>A parameter whose type's <c>BindAsync</c> is also told which parameter it is.</summary>
    public static Input SelfBound(
        string name, MemberRules rules, ParameterInfo parameter, Func<HttpContext, ParameterInfo, ValueTask<object?>> bind) =>
        SelfBound(name, rules, context => bind(context, parameter));

    /// <summary>Calls the method of the interface, which a type may implement explicitly.</summary>
    public static ValueTask<T?> BindAsync<T>(HttpContext context, ParameterInfo parameter)
        where T : class, IBindableFromHttpContext<T> => T.BindAsync(context, parameter);

    /// <summary>Whether it is a registered class with no <c>From</c> attribute, which the client must not supply.</summary>
    internal bool IsService(IServiceProvider services)
    {
        // A container says yes to every IEnumerable<T>, so a collection counts only if it is a class.
        var type = Member.Shape.Type;
        var mayBe = Source == InputSource.Auto && !IsForm && (Member.Shape is ModelShape || !type.IsInterface);
        return mayBe && services.GetService<IServiceProviderIsService>()?.IsService(type) == true;
    }

    internal Input AsService() =>
        SelfBound(Member.Name, MemberRules.Nullable, context => new(context.RequestServices.GetService(Member.Shape.Type)));

    internal object Wrap(object? value, Field sent, BindState state) => _wrap!(Member, value, sent, state);
}

/// <summary>Where an input comes from.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum InputSource
{
    /// <summary>The query on GET and HEAD, and on a DELETE with no body; otherwise a form or JSON body.</summary>
    Auto,

    /// <summary>A route value, bound here only to be validated or to be looked for elsewhere.</summary>
    Path,

    /// <summary>The query string.</summary>
    Query,

    /// <summary>A header.</summary>
    Header,

    /// <summary>A form body.</summary>
    Form,

    /// <summary>A JSON body.</summary>
    Json,

    /// <summary>The server's own code, such as the type's <c>BindAsync</c>.</summary>
    Custom,
}
