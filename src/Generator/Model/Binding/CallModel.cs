namespace UrlFramework.Generators.Model;

/// <summary>How an action is called.</summary>
/// <param name="Owner">The type that first declares the method, as C#. Calling it there cannot pick another overload.</param>
/// <param name="Cast">The type that an override narrows the result to, as C#; null if none does.</param>
/// <param name="IsStatic">Whether it belongs to a static class.</param>
/// <param name="IsAwaited">Whether it returns a task.</param>
/// <param name="IsVoid">Whether it gives no value.</param>
/// <param name="IsDynamic">Whether its value is <c>dynamic</c>.</param>
/// <param name="Arguments">Each argument, as C# over <c>arguments</c>.</param>
/// <param name="Inputs">The parameters that are bound before the call.</param>
/// <param name="JsonContext">The serializer context that an attribute picks, as C#.</param>
/// <param name="UsesContextOptions">Whether that context declares options.</param>
/// <param name="Docs">What OpenAPI says of it; null unless it is a data action.</param>
internal sealed record CallModel(
    string Owner,
    string? Cast,
    bool IsStatic,
    bool IsAwaited,
    bool IsVoid,
    bool IsDynamic,
    EquatableArray<string> Arguments,
    EquatableArray<InputModel> Inputs,
    string? JsonContext,
    bool UsesContextOptions,
    DocsModel? Docs);

/// <summary>A parameter that is bound before the call.</summary>
/// <param name="Source">The name of a member of the runtime's <c>InputSource</c>.</param>
/// <param name="Member">How it is bound.</param>
/// <param name="FormOf">For a <c>Form&lt;T&gt;</c>, its <c>T</c> as C#.</param>
internal sealed record InputModel(string Source, MemberModel Member, string? FormOf);

/// <summary>A data action's result type and XML documentation. Parameters are names and texts in turn.</summary>
internal sealed record DocsModel(string? ResultType, bool MayBeNull, string? Summary, string? Remarks, EquatableArray<string> Parameters);
