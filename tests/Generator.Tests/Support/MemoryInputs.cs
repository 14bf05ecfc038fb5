using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Generator.Tests.Support;

internal sealed class MemoryFile(string path, string text) : AdditionalText
{
    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
}

internal sealed class MemoryOptions(string rootNamespace, Dictionary<string, string> properties) : AnalyzerConfigOptionsProvider
{
    public const string ProjectDir = "/project/";

    private static readonly Values s_none = new([]);

    public override AnalyzerConfigOptions GlobalOptions { get; } =
        new Values([new("RootNamespace", rootNamespace), new("ProjectDir", ProjectDir), .. properties]);

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => s_none;

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => s_none;

    private sealed class Values(KeyValuePair<string, string>[] properties) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            (value = properties.LastOrDefault(property => "build_property." + property.Key == key).Value) is not null;
    }
}
