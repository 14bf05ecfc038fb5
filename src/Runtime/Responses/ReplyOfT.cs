using UrlFramework.Infrastructure;
using UrlFramework.Responses;

namespace UrlFramework;

/// <summary>What an action returns when it gives either a model or another response: a form's page, or a redirect.</summary>
/// <typeparam name="T">The model's type, which is checked against the template's.</typeparam>
public sealed class Reply<T> : ITypedReply
{
    private readonly Reply _reply;

    /// <summary>Wraps a model. C# has no implicit conversion from an interface, so such a model needs this constructor.</summary>
    /// <param name="model">The model. Null answers 404.</param>
    /// <param name="status">The status code. The default is 200.</param>
    public Reply(T? model, int? status = null) => _reply = new Reply(Outcome.FromValue(model, typeof(T), status), null);

    private Reply(Reply reply) => _reply = reply;

    /// <inheritdoc cref="Reply.StatusCode"/>
    public int? StatusCode => _reply.StatusCode;

    /// <summary>The model, if there is one of this type.</summary>
    public T? Model => _reply.Model is T model ? model : default;

    /// <inheritdoc cref="Reply.Location"/>
    public string? Location => _reply.Location;

    Outcome ITypedReply.Outcome => _reply.Outcome;

    /// <summary>Renders a model. Null answers 404.</summary>
    /// <param name="model">The model.</param>
    public static implicit operator Reply<T>(T? model) => new(model);

    /// <summary>Renders a model with a status code.</summary>
    /// <param name="result">The model and the status code.</param>
    public static implicit operator Reply<T>((T? Model, int Status) result) => new(result.Model, result.Status);

    /// <summary>Gives another response instead of the model.</summary>
    /// <param name="reply">The response.</param>
    public static implicit operator Reply<T>(Reply reply) => reply is null ? new(model: default) : new(reply);
}
