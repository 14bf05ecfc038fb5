using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators;

/// <summary>The generator's steps that keep a guard from being lost in a build that skips analyzers. Other builds run none.</summary>
internal static class SkippedAnalyzersWiring
{
    public static void Register(IncrementalGeneratorInitializationContext context, IncrementalValueProvider<BuildSettings> settings)
    {
        var isNeeded = settings.Select(static (build, _) => build is { Generates: true, SkipsAnalyzers: true });
        var partials = context.CompilationProvider.Combine(isNeeded)
            .Select(static (input, cancellation) => input.Right ? UncheckedGuards.PartialClasses(input.Left, cancellation) : []);
        context.Write(partials, GuardCountEmitter.FileName, static classes => classes.Count == 0 ? null : GuardCountEmitter.Emit(classes));

        var inMarkup = context.AdditionalTextsProvider.Combine(isNeeded)
            .SelectMany(static (input, cancellation) => input.Right ? UncheckedGuards.InMarkup(input.Left, cancellation) : []);
        context.RegisterSourceOutput(inMarkup.Combine(context.CompilationProvider.Combine(settings)), static (output, input) =>
        {
            var ((name, place), (compilation, build)) = input;
            if (UncheckedGuards.IsOurs(name, compilation, output.CancellationToken))
            {
                var fault = new Fault(AttributeCause.GuardOutsideController, place);
                output.ReportDiagnostic(fault.ToDiagnostic(place.Locate(compilation), build.Manual));
            }
        });
    }
}
