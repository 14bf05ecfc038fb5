using System.ComponentModel;
using System.Text.Json.Serialization;

namespace UrlFramework.Infrastructure;

/// <summary>What a request may give for one type: a piece of text, a file, a collection or a model.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Shape
{
    private protected Shape()
    {
    }

    internal abstract Type Type { get; }

    /// <summary>The default value of the type.</summary>
    internal virtual object? Zero => null;

    /// <summary>Whether empty text is a value of this type rather than the lack of one.</summary>
    internal virtual bool KeepsBlank => false;

    /// <summary>Whether it is sent under its own name, as texts and files are, rather than as fields that have theirs.</summary>
    internal virtual bool IsValue => true;

    /// <summary>The shape of a list's items or a dictionary's values; null for any other.</summary>
    internal virtual Shape? Element => null;

    /// <summary>Whether a converter of this type says that it reads JSON's null itself.</summary>
    internal virtual bool IsNullHandledBy(JsonConverter? converter) => false;
}
