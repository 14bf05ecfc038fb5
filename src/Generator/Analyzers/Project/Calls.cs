using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>A string that is known at compile time, and where it is written.</summary>
internal sealed record ConstantText(string Text, Location Location);

/// <summary>Reads calls of the runtime's methods.</summary>
internal static class Calls
{
    /// <summary>Whether the user's code calls a method of the runtime here.</summary>
    public static bool IsOfRuntime(this IInvocationOperation call) =>
        call.TargetMethod.ContainingAssembly?.Name == LibraryReader.Runtime && !SourceFiles.IsOurs(call.Syntax.SyntaxTree);

    public static bool IsOfController(this IInvocationOperation call) =>
        call.TargetMethod.ContainingType.Is(Symbols.Ours, "ActionController");

    /// <summary>The value of the parameter at a position, in whatever order the arguments are written.</summary>
    public static IOperation? Argument(this IInvocationOperation call, int position) =>
        call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == position)?.Value;

    public static ConstantText? AsText(this IOperation? value) =>
        value is { ConstantValue: { HasValue: true, Value: string text } } ? new ConstantText(text, value.Syntax.GetLocation()) : null;

    public static bool IsNull(this IOperation? value) => value is null or { ConstantValue: { HasValue: true, Value: null } };
}
