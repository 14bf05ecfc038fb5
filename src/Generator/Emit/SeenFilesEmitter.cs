using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Emit;

/// <summary>
/// Tells the analyzers which generated files this generator could read. A generator can write only C#, so it is comments.
/// </summary>
internal static class SeenFilesEmitter
{
    public const string FileName = "UrlFramework.SeenFiles.g.cs";

    public static string Line(string path) => "// " + TextLines.OneLine(path);

    public static string Emit(EquatableArray<string> paths) =>
        new CodeWriter().Gap().Line("// UrlFramework could read these generated files:").Lines(paths.Select(Line)).ToString();
}
