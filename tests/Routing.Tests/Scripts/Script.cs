using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Reflection;
using System.Text.Json;
using TestSupport;

namespace Routing.Tests.Scripts;

/// <summary>Calls the module that the build wrote for this project.</summary>
internal static class Script
{
    public static string Folder { get; } =
        typeof(Script).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "ScriptsFolder").Value!;

    /// <summary>The value of each expression as text, or <c>refused</c> and the parameter that was blamed.</summary>
    public static async Task<string[]> EvaluateAsync(IEnumerable<string> expressions)
    {
        var file = Path.Combine(Path.GetTempPath(), $"urlframework-{Guid.NewGuid():N}.mjs");
        await File.WriteAllTextAsync(file, $$"""
            import { LinkError, Routes, setPathBase } from "{{new Uri(Path.Combine(Folder, "generated/routes.mjs")).AbsoluteUri}}";
            function attempt(call) {
              try {
                return String(call());
              } catch (error) {
                return error instanceof LinkError ? `refused ${error.parameter}` : `crashed ${error.stack}`;
              }
            }
            console.log(JSON.stringify([{{string.Concat(expressions.Select(expression => $"() => {expression},\n"))}}].map(attempt)));
            """);
        try
        {
            var (exitCode, output) = await Node.RunAsync(file);
            Assert.True(exitCode == 0, output);
            return JsonSerializer.Deserialize<string[]>(output)!;
        }
        finally
        {
            File.Delete(file);
        }
    }

    /// <summary>The script's call that stands for one of a C# helper.</summary>
    public static string Call(MethodInfo helper, object?[] arguments)
    {
        var names = helper.DeclaringType!.FullName!.Split('+').Skip(1).Append(helper.Name).Select(JsonNamingPolicy.CamelCase.ConvertName);
        var spelled = helper.GetParameters().Zip(
            arguments, (parameter, value) => (parameter.IsDefined(typeof(ParamArrayAttribute)) ? "..." : "") + Literal(value));
        return $"Routes.{string.Join('.', names)}({string.Join(", ", spelled)})";
    }

    // Dates keep the zeros that the links leave out, so that the module has to format them itself.
    private static string Literal(object? value) => value switch
    {
        null => "null",
        bool truth => truth ? "true" : "false",
        sbyte or byte or short or ushort or int or uint => Invariant(value),
        long or ulong or nint or nuint or Int128 or UInt128 or BigInteger => Invariant(value) + "n",
        double or float => Invariant(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
        Half half => Invariant((double)half),
        DateOnly or TimeOnly or DateTime or DateTimeOffset => Literal(Invariant(value, "O")),
        Guid guid => Literal(guid.ToString().ToUpperInvariant()),
        Uri url => Literal(url.OriginalString),
        Access access => Literal(access.ToString().Split(", ").Reverse()),
        Filter filter => $"{{ text: {Literal(filter.Text)}, page: {Literal(filter.Page)}, colours: {Literal(filter.Colours)} }}",
        string text => $"\"{string.Concat(text.Select(unit => char.IsAsciiLetterOrDigit(unit) ? $"{unit}" : $"\\u{(int)unit:x4}"))}\"",
        IEnumerable items => $"[{string.Join(", ", items.Cast<object?>().Select(Literal))}]",
        _ => Literal(Invariant(value)),
    };

    private static string Invariant(object value, string? format = null) =>
        (value as IFormattable)?.ToString(format, CultureInfo.InvariantCulture) ?? value.ToString()!;
}
