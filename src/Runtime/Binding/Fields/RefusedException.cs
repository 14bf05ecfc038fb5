namespace UrlFramework.Binding;

/// <summary>Input that is malformed or past a limit. It ends binding, and never reaches the action, not even in a form.</summary>
internal sealed class RefusedException(FormattableString cause, int status = StatusCodes.Status400BadRequest)
    : Exception(FormattableString.Invariant(cause))
{
    /// <summary>The message, in parts that can be translated.</summary>
    public FormattableString Cause { get; } = cause;

    public int Status { get; } = status;

    public static RefusedException TooDeep(int limit) =>
        new($"The input is nested more than {limit} levels deep, which is the limit.");

    public static RefusedException TooManyFields(int limit) => new($"There are more than {limit} fields, which is the limit.");

    public static RefusedException TooLarge(long limit) =>
        new($"The body is larger than {limit} bytes, which is the limit.", StatusCodes.Status413PayloadTooLarge);
}
