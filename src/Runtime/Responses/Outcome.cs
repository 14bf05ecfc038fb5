using System.ComponentModel;
using System.Net;
using System.Runtime.CompilerServices;
using UrlFramework.Responses;
using UrlFramework.Templates;

namespace UrlFramework.Infrastructure;

/// <summary>What an action returned, in the one form that the runtime renders.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Outcome
{
    internal Outcome(OutcomeKind kind, object? model = null, Type? declaredType = null, int? status = null, object? detail = null)
    {
        if (status is < 200 or > 999)
        {
            throw new ArgumentOutOfRangeException(nameof(status), status, "A response's status code is from 200 to 999.");
        }

        Kind = kind;
        Model = model;
        DeclaredType = declaredType;
        Status = status ?? 0;
        Detail = detail;
    }

    /// <summary>The outcome of an action that returns nothing.</summary>
    public static Outcome Void => new(OutcomeKind.Void);

    internal OutcomeKind Kind { get; }

    internal object? Model { get; private init; }

    internal Type? DeclaredType { get; private init; }

    /// <summary>The status code, or 0 to leave the response's as it is.</summary>
    internal int Status { get; }

    /// <summary>By <see cref="Kind"/>: the result, the template's name, the content type or the redirect's target.</summary>
    internal object? Detail { get; }

    /// <summary>The outcome of an action that returned a value.</summary>
    public static Outcome Of<T>(T value) => FromValue(value, typeof(T), null);

    /// <summary>The outcome of an action that returned a value and a status code.</summary>
    public static Outcome Of<T>((T Value, int Status) result) => FromValue(result.Value, typeof(T), result.Status);

    /// <summary>The outcome of an action that returned a value and a status code.</summary>
    public static Outcome Of<T>((T Value, HttpStatusCode Status) result) => FromValue(result.Value, typeof(T), (int)result.Status);

    /// <summary>The outcome of an action that returned a task with no value.</summary>
    public static ValueTask<Outcome> OfAsync(Task task) => OfAsync(new ValueTask(task));

    /// <summary>The outcome of an action that returned a task with no value.</summary>
    public static async ValueTask<Outcome> OfAsync(ValueTask task)
    {
        await task;
        return Void;
    }

    /// <summary>The outcome of an action that returned the task of a value.</summary>
    public static ValueTask<Outcome> OfAsync<T>(Task<T> task) => OfAsync(new ValueTask<T>(task));

    /// <summary>The outcome of an action that returned the task of a value.</summary>
    public static async ValueTask<Outcome> OfAsync<T>(ValueTask<T> task) => Of(await task);

    /// <summary>The outcome of an action that returned the task of a tuple, which <paramref name="of"/> takes apart.</summary>
    public static ValueTask<Outcome> OfAsync<T>(Task<T> task, Func<T, Outcome> of) => OfAsync(new ValueTask<T>(task), of);

    /// <summary>The outcome of an action that returned the task of a tuple, which <paramref name="of"/> takes apart.</summary>
    public static async ValueTask<Outcome> OfAsync<T>(ValueTask<T> task, Func<T, Outcome> of) => of(await task);

    internal static Outcome FromResult(IResult result) => result is Reply reply ? reply.Outcome : new(OutcomeKind.Result, detail: result);

    internal static Outcome FromValue(object? value, Type declaredType, int? status) => value switch
    {
        null => new(OutcomeKind.Empty, status: status ?? StatusCodes.Status404NotFound),
        IResult result => FromResult(result).With(status),
        ITypedReply reply => reply.Outcome.With(status),
        Stream stream => new(OutcomeKind.Result, status: status, detail: new StreamResult(stream)),
        ValueType and ITuple { Length: 2 } pair when status is null && pair[1] is int or HttpStatusCode =>
            FromValue(pair[0], typeof(object), (int)pair[1]!),
        _ when declaredType == typeof(object) => FromUntyped(value, status),
        _ => new(OutcomeKind.Value, value, declaredType, status),
    };

    /// <summary>Lays a returned dictionary over <c>ViewData</c>, which then is the model. The action's own is left unchanged.</summary>
    internal Outcome MergedInto(IPageContext context) =>
        Kind is OutcomeKind.Value or OutcomeKind.Page or OutcomeKind.ErrorPage && Model?.GetType() == typeof(Dictionary<string, object?>)
            ? Merge(context.ViewData)
            : this;

    private static Outcome FromUntyped(object value, int? status)
    {
        MvcResults.ThrowIfOne(value);
        return new(OutcomeKind.Value, value, typeof(object), status);
    }

    private Outcome Merge(ViewValues viewData)
    {
        foreach (var (key, value) in (Dictionary<string, object?>)Model!)
        {
            viewData[key] = value;
        }

        return this with { Model = viewData, DeclaredType = typeof(Dictionary<string, object?>) };
    }

    private Outcome With(int? status) => status is null ? this : new(Kind, Model, DeclaredType, status, Detail);
}
