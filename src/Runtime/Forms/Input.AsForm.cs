using UrlFramework.Forms;

namespace UrlFramework.Infrastructure;

// Generated code calls this method of Input, and the rest of Input does not know forms.
public sealed partial class Input
{
    /// <summary>Hands the result to the action as a <see cref="Form{T}"/>.</summary>
    public Input AsForm<T>()
    {
        _wrap = static (member, value, sent, state) => new Form<T>(FormState.Posted(member, value, sent, state));
        return this;
    }
}
