using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks the types that are serialized: that trimming keeps them, and that they show no secret.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DataAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.NoJsonContext, Rules.ExposedSecret];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project)
    {
        var checks = new DataChecks(project);
        context.RegisterSymbolAction(
            symbol => checks.OfController((INamedTypeSymbol)symbol.Symbol, symbol.CancellationToken).ReportEach(symbol.ReportDiagnostic),
            SymbolKind.NamedType);
        context.RegisterOperationAction(
            operation => checks.OfCall((IInvocationOperation)operation.Operation, operation.CancellationToken)
                .ReportEach(operation.ReportDiagnostic),
            OperationKind.Invocation);
    }

    private sealed class DataChecks(AnalyzedProject project)
    {
        private static readonly char[] s_dataRenderers = [TableFlags.Json, TableFlags.Yaml, TableFlags.Text, TableFlags.Auto];

        private readonly ListedTypes _listed = new(project);

        // Several controllers can take one model, which is reported where it is declared.
        private readonly ConcurrentDictionary<Diagnostic, bool> _reportedInputs = new();

        public IEnumerable<Diagnostic> OfController(INamedTypeSymbol type, CancellationToken cancellation)
        {
            var mayHaveFindings = ControllerClasses.IsController(type) && (_listed.AreNeeded || RendererHints.MayNegotiate(type));
            return mayHaveFindings && project.Controller(type, cancellation) is { } controller
                ? controller.Actions.SelectMany(action => OfResult(controller, action, cancellation))
                    .Concat(OfInputs(controller, cancellation))
                : [];
        }

        public IEnumerable<Diagnostic> OfCall(IInvocationOperation call, CancellationToken cancellation) =>
            call.TargetMethod is { Name: "AsJson" or "AsYaml" or "AsText" or "AsAuto", TypeArguments: [var type] } method
                && call.IsOfRuntime()
                ? Check(type, clientChooses: method.Name == "AsAuto", call.Syntax.GetLocation(), cancellation)
                : [];

        private IEnumerable<Diagnostic> OfResult(ControllerSource controller, ActionSource action, CancellationToken cancellation)
        {
            var flags = action.Model.Flags;
            var isData = action.Model.Call is not null && flags.IndexOfAny(s_dataRenderers) >= 0;
            return isData && action.Result.Model is { } model
                ? Check(model, flags.Contains(TableFlags.Auto), controller.At(action), cancellation)
                : [];
        }

        private IEnumerable<Diagnostic> OfInputs(ControllerSource controller, CancellationToken cancellation) =>
            controller.Scope.Shapes.Serialized
                .SelectMany(type => Check(type, clientChooses: false, controller.Scope.At(type), cancellation))
                .Where(diagnostic => _reportedInputs.TryAdd(diagnostic, true));

        private IEnumerable<Diagnostic> Check(ITypeSymbol declared, bool clientChooses, Location location, CancellationToken cancellation)
        {
            var type = declared.Underlying();
            if (_listed.AreNeeded && !_listed.MayHave(type, cancellation))
            {
                yield return project.Diagnose(_listed.FaultOf(type), location);
            }

            if (clientChooses && Secrets.In(type, cancellation) is { } secret)
            {
                yield return project.Diagnose(UseCause.ExposedSecret, location, secret.ContainingType.Name, secret.Name);
            }
        }
    }
}
