using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>In a trimmed app, finds the types that need a context because of a JSON option that only the serializer obeys.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class JsonOptionsAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.NoJsonContext];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project)
    {
        var listed = new ListedTypes(project);
        if (!listed.AreNeeded)
        {
            return;
        }

        CheckEach(context, OperationKind.PropertyReference, option =>
            TypesNeededBy((IPropertyReferenceOperation)option.Operation, project, option.CancellationToken)
                .Where(type => !listed.MayHave(type, option.CancellationToken))
                .Select(type => project.Diagnose(listed.FaultOf(type), option.Operation.Syntax.GetLocation())));
    }

    private static IEnumerable<ITypeSymbol> TypesNeededBy(
        IPropertyReferenceOperation option, AnalyzedProject project, CancellationToken cancellation)
    {
        if (!IsAppOptions(option.Instance))
        {
            return [];
        }

        return option.Parent switch
        {
            ISimpleAssignmentOperation setting when setting.Target == option && NeedsSerializer(option.Property.Name, setting.Value) =>
                BodyTypes(project, cancellation).Distinct<ITypeSymbol>(SymbolEqualityComparer.Default),
            IInvocationOperation { Arguments: [.., { Value: IConversionOperation { Operand.Type: var converter } }] }
                when option.Property.Name == "Converters" => ConvertedBy(converter),
            _ => [],
        };
    }

    /// <summary>Whether it is <c>JsonOptions.SerializerOptions</c>, or a local that starts out as that.</summary>
    private static bool IsAppOptions(IOperation? options) => options switch
    {
        IPropertyReferenceOperation { Property: { Name: "SerializerOptions" } property } =>
            property.ContainingType.Is(Symbols.Http + ".Json", "JsonOptions"),
        ILocalReferenceOperation { Local: { Type.Name: "JsonSerializerOptions", DeclaringSyntaxReferences: [var declaration] } } =>
            options.SemanticModel!.GetOperation(declaration.GetSyntax()) is IVariableDeclaratorOperation { Initializer.Value: var first }
            && first is IPropertyReferenceOperation && IsAppOptions(first),
        _ => false,
    };

    // TypeInfoResolver is not listed. Its modifiers apply only to the types that it resolves, and those have a context already.
    private static bool NeedsSerializer(string option, IOperation value)
    {
        var constant = value.ConstantValue.Value;
        return option switch
        {
            "RespectRequiredConstructorParameters" or "IgnoreNullValues" => constant is not false,
            "AllowDuplicateProperties" or "PropertyNameCaseInsensitive" => constant is not true,
            "UnmappedMemberHandling" or "PreferredObjectCreationHandling" => constant is not 0,
            "NumberHandling" => !JsonCustoms.IsUsualNumberHandling(constant),
            "ReferenceHandler" =>
                !value.ConstantValue.HasValue && value is not IPropertyReferenceOperation { Property.Name: "IgnoreCycles" },
            _ => false,
        };
    }

    private static IEnumerable<ITypeSymbol> ConvertedBy(ITypeSymbol? converter) =>
        converter.Lineage().Where(static type => type.Is(Symbols.Json, "JsonConverter")).SelectMany(static type => type.TypeArguments);

    private static IEnumerable<ITypeSymbol> BodyTypes(AnalyzedProject project, CancellationToken cancellation) => project.Compilation
        .Assembly.GlobalNamespace.AllTypes()
        .SelectMany(type => project.Controller(type, cancellation)?.Actions ?? [])
        .SelectMany(static action => action.Head.Method.Parameters.Where(parameter => TakesJson(action.Model, parameter.Name)))
        .Select(static parameter => parameter.Type.Underlying());

    // A Form<T> comes from a page, and an action that takes only GET gets its model from the query. Neither counts as JSON.
    private static bool TakesJson(ActionModel action, string parameter)
    {
        var writes = action.Routes.Any(static route => route.Methods.Count == 0 || route.Methods.Except(["GET", "HEAD"]).Any());
        return action.Call?.Inputs.FirstOrDefault(input => input.Name == parameter) is { IsForm: false } input
            && (input.Source == BindingSource.Json || (input.Source == BindingSource.Auto && writes));
    }
}
