namespace UrlFramework;

// When a class overrides both forms of a filter, both run, so that a subclass cannot drop its base class's check by
// choosing the other form.
public abstract partial class ActionController
{
    /// <summary>Runs after the guards and before binding.</summary>
    /// <returns>A result that ends the request, or null to go on.</returns>
    protected virtual IResult? BeforeFilter() => null;

    /// <summary>Runs after <see cref="BeforeFilter"/>, unless that ended the request.</summary>
    /// <returns>A result that ends the request, or null to go on.</returns>
    protected virtual ValueTask<IResult?> BeforeFilterAsync() => default;

    /// <summary>Runs after the action has returned and before its result is rendered.</summary>
    /// <param name="model">The value to be rendered, or null if there is none.</param>
    /// <returns>A result that replaces the response, or null to keep it.</returns>
    protected virtual IResult? AfterFilter(object? model) => null;

    /// <summary>Runs after <see cref="AfterFilter"/>, unless that replaced the response.</summary>
    /// <param name="model">The value to be rendered, or null if there is none.</param>
    /// <returns>A result that replaces the response, or null to keep it.</returns>
    protected virtual ValueTask<IResult?> AfterFilterAsync(object? model) => default;

    /// <summary>Runs when a filter, the action or its rendering throws before the response has started.</summary>
    /// <param name="exception">What was thrown.</param>
    /// <returns>The response, or null to rethrow.</returns>
    protected virtual IResult? OnException(Exception exception) => null;

    /// <summary>Runs after <see cref="OnException"/>, unless that gave a response.</summary>
    /// <param name="exception">What was thrown.</param>
    /// <returns>The response, or null to rethrow.</returns>
    protected virtual ValueTask<IResult?> OnExceptionAsync(Exception exception) => default;

    internal ValueTask<IResult?> RunBeforeFilter() => BeforeFilter() is { } result ? new(result) : BeforeFilterAsync();

    internal ValueTask<IResult?> RunAfterFilter(object? model) => AfterFilter(model) is { } result ? new(result) : AfterFilterAsync(model);

    internal ValueTask<IResult?> RunOnException(Exception exception) =>
        OnException(exception) is { } result ? new(result) : OnExceptionAsync(exception);
}
