using System.ComponentModel;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.Metadata;

namespace UrlFramework.Infrastructure;

/// <summary>A data action's result type and XML documentation.</summary>
/// <param name="result">The type of the model, <see cref="void"/> if there is none, or null if it is known only at run time.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ActionDocs(Type? result)
{
    /// <summary>Whether the action may return null, which answers 404.</summary>
    public bool MayBeNull { get; init; }

    /// <summary>The text of the <c>summary</c> element.</summary>
    public string? Summary { get; init; }

    /// <summary>The text of the <c>remarks</c> element.</summary>
    public string? Remarks { get; init; }

    /// <summary>Each documented parameter's C# name, then its text.</summary>
    public string[] Parameters { get; init; } = [];

    /// <summary>Lets a result such as <c>Results&lt;Ok&lt;T&gt;, NotFound&gt;</c> describe its own responses.</summary>
    public Action<MethodInfo, EndpointBuilder>? DescribeResult { get; init; }

    internal Type? Result { get; } = result;

    /// <summary>The <see cref="DescribeResult"/> of one type of result.</summary>
    public static void Describe<T>(MethodInfo method, EndpointBuilder builder)
        where T : IEndpointMetadataProvider => T.PopulateMetadata(method, builder);
}
