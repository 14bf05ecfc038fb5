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
        CheckControllers(context, project, checks.OfController);
        CheckEach(context, OperationKind.Invocation, call => checks.OfCall((IInvocationOperation)call.Operation, call.CancellationToken));
    }

    private sealed class DataChecks(AnalyzedProject project)
    {
        private readonly ListedTypes _listed = new(project);

        // Several controllers can take one model, which is reported where it is declared.
        private readonly ConcurrentDictionary<Diagnostic, bool> _reportedInputs = new();

        public IEnumerable<Diagnostic> OfController(ControllerHead controller, CancellationToken cancellation)
        {
            var ofResults = controller.Methods.SelectMany(action => OfResult(action, cancellation));
            return _listed.AreNeeded
                ? ofResults.Concat(OfInputs(project.Controller(controller.Scope.Type, cancellation)!, cancellation))
                : ofResults;
        }

        public IEnumerable<Diagnostic> OfCall(IInvocationOperation call, CancellationToken cancellation) =>
            call.TargetMethod is { Name: "AsJson" or "AsYaml" or "AsText" or "AsAuto", TypeArguments: [var type] } method
                && call.IsOfRuntime()
                ? Check(type, clientChooses: method.Name == "AsAuto", call.Syntax.GetLocation(), cancellation)
                : [];

        private List<Diagnostic> OfResult(ActionHead action, CancellationToken cancellation)
        {
            var clientChooses = action.RendererFlag == TableFlags.Auto;
            var mustBeListed = _listed.AreNeeded && action.RendererFlag is TableFlags.Json or TableFlags.Yaml or TableFlags.Text;
            if (!(clientChooses || mustBeListed) || action.Result.Model is not { } model)
            {
                return [];
            }

            var found = Check(model, clientChooses, action.At(), cancellation).ToList();
            return found.Count > 0 && project.Serves(action, cancellation) ? found : [];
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
