using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace UrlFramework.Infrastructure;

/// <summary>Calls a type's own <c>TryParse</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate bool TextParser<T>(string text, [MaybeNullWhen(false)] out T value);
