namespace UrlFramework.Binding;

/// <summary>Input that is malformed or past a limit. It ends binding, and never reaches the action, not even in a <see cref="Form{T}"/>.</summary>
internal sealed class RefusedException(string message, int status = StatusCodes.Status400BadRequest) : Exception(message)
{
    public int Status { get; } = status;

    public static RefusedException TooDeep(BindingLimits limits) => new($"The input is nested more than {limits.MaxDepth} levels deep, which is the limit.");
}
