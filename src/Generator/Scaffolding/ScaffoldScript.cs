using System.Text;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>What <c>Scaffold.targets</c> is to write and say. A generator can make only C#, so each line is a comment.</summary>
internal sealed class ScaffoldScript
{
    public const string FileName = "UrlFramework.Scaffold.g.cs";

    private readonly StringBuilder _lines = new();

    public ScaffoldScript Fail(string message) => Add("error", message);

    public ScaffoldScript Say(string message) => Add("say", message);

    public ScaffoldScript Write(string path, string text) => Add("file", path).Add("text", text.TrimEnd());

    public override string ToString() => _lines.ToString();

    private ScaffoldScript Add(string kind, string text)
    {
        foreach (var line in text.Replace("\r\n", "\n").Split('\n'))
        {
            _lines.Append("// ").Append(kind).Append(':').Append(line).Append('\n');
        }

        return this;
    }
}

/// <summary>Why nothing can be scaffolded, in words for the user.</summary>
internal sealed class ScaffoldException(string message) : Exception(message);
