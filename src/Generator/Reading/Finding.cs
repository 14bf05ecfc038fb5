using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>Something wrong that the reader saw. The analyzers report it; the generator stays silent.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, Location Location, string Message, params (string Key, string? Value)[] Properties)
{
    public Diagnostic ToDiagnostic() =>
        Diagnostic.Create(Rule, Location, Properties.ToImmutableDictionary(static pair => pair.Key, static pair => pair.Value), Message);
}
