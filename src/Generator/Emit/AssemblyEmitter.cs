using UrlFramework.Generators.Model;
using UrlFramework.Shared;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the aggregate: <c>MapUrlFramework()</c>, and the list of the project's controllers.</summary>
internal static class AssemblyEmitter
{
    public const string Table = "AssemblyRoutes";
    public const string Extensions = "GeneratedUrlFrameworkExtensions";

    private const int TablesPerText = 32;

    public static string Emit(AssemblyModel assembly)
    {
        var code = new CodeWriter();
        code.Suppress(["CS0436", "CS0612", "CS0618", "CS8981"], "Obsolete controllers are served too, and names are the project's own.");
        if (assembly.Controllers.Count > 0)
        {
            var texts = Texts(assembly);
            EmitRoutesClass(code, assembly.Routes, texts);
            EmitTable(code, assembly, texts);
        }

        EmitMap(code, assembly);
        return code.ToString();
    }

    // The compiler joins the tables, which spares it an attribute for each controller, and the JIT a string.
    private static List<JoinedTables> Texts(AssemblyModel assembly) =>
    [
        .. assembly.Controllers.Select(static (name, i) => (Text: i / TablesPerText, Class: ControllerEmitter.ClassName(name)))
            .GroupBy(static entry => entry.Text, static entry => entry.Class)
            .Select(static classes => new JoinedTables($"Tables{classes.Key + 1}", [.. classes])),
    ];

    private static void EmitRoutesClass(CodeWriter code, RoutesClass routes, List<JoinedTables> texts)
    {
        var (name, type) = (Identifier(routes.Name), routes.TypeName);
        if (routes.NeedsAlias)
        {
            code.Gap().Line($"global using {name} = {type};");
        }

        code.Gap().Line($"[assembly: {FullRuntime}.RouteSource(typeof({type}), {TableFormat.Version})]");
        code.Lines(texts.Select(static text => $"[assembly: {FullRuntime}.RouteManifest({Generated}.{Table}.{text.Name})]"));
        using (code.Gap().Namespace(routes.Namespace))
        {
            code.Line("/// <summary>Links to this project's actions. Each reaches its action with its arguments, or throws.</summary>");
            using (code.Line(GeneratedCode).Block($"public partial class {name} : {FullRuntime}.IRouteSource"))
            {
                code.Line($"static {FullRuntime}.RouteTable {FullRuntime}.IRouteSource.Table =>")
                    .Line($"    {Generated}.{Table}.Instance;");
            }
        }
    }

    private static void EmitTable(CodeWriter code, AssemblyModel assembly, List<JoinedTables> texts)
    {
        var classes = assembly.Controllers.Select(ControllerEmitter.ClassName).ToList();
        var baseCall = $"{Runtime}.RouteTable({TableFormat.Version}, {Literal(assembly.Routes.DisplayName)}, Features)";
        var features = assembly.Features.Select(static feature => $"{Runtime}.OptionalFeatures.Enable{feature}");
        using (code.GeneratedNamespace())
        {
            code.Line("/// <summary>This project's controllers. Tables are read at startup, and code when first needed.</summary>");
            using (code.Line(Embedded).Line(GeneratedCode).Block($"internal sealed class {Table}() : {baseCall}"))
            {
                texts.ForEach(text => EmitText(code, text));
                code.Gap().Line($"internal static readonly {Table} Instance = new();");
                code.Gap().List("private static global::System.Action[] Features => [", [.. features], "];");
                code.Gap().List("protected override string[] Tables() => [", texts.ConvertAll(static text => text.Name), "];");
                code.Pick($"{Runtime}.ControllerCode", "CreateCode", classes.ConvertAll(static name => $"new {name}()"));
                code.Gap().Line($"protected override {Runtime}.TemplateSet CreateTemplates() => new {TemplatesEmitter.Set}();");
                if (assembly.JsonContexts.Count > 0)
                {
                    code.Gap().List(
                        "protected override global::System.Text.Json.Serialization.JsonSerializerContext[] JsonContexts() => [",
                        [.. assembly.JsonContexts.Select(type => code.Spell.Type(type) + ".Default")],
                        "];");
                }
            }
        }
    }

    private static void EmitText(CodeWriter code, JoinedTables text)
    {
        using (code.Gap().Indent($"internal const string {text.Name} =", null))
        {
            code.Lines(text.Classes.Select((name, i) => i < text.Classes.Count - 1 ? $"{name}.Table + \"\\n\" +" : $"{name}.Table;"));
        }
    }

    private static void EmitMap(CodeWriter code, AssemblyModel assembly)
    {
        List<string> tables = assembly.Controllers.Count > 0 ? [$"{Generated}.{Table}.Instance"] : [];
        tables.AddRange(assembly.Libraries.Select(routes => $"TableOf<{code.Spell.Type(routes)}>()"));
        using (code.Gap().Block("namespace Microsoft.AspNetCore.Builder"))
        using (code.Line(Embedded).Line(GeneratedCode).Block($"internal static class {Extensions}"))
        {
            code.Line("/// <summary>Maps this project's controllers, and each library not named in <c>[ExcludeRoutes]</c>.</summary>")
                .List(
                    "public static IEndpointConventionBuilder MapUrlFramework(",
                    ["this global::Microsoft.AspNetCore.Routing.IEndpointRouteBuilder endpoints"],
                    ") =>")
                .List($"    {FullRuntime}.RouteTable.Map(endpoints, [", tables, "]);");
            if (assembly.Libraries.Count > 0)
            {
                code.Gap().Line($"private static {FullRuntime}.RouteTable TableOf<T>()")
                    .Line($"    where T : {FullRuntime}.IRouteSource => T.Table;");
            }

            if (assembly.DescribesApi)
            {
                code.Gap().Suppress(["CA2255"], "It must run before AddUrlFramework(), and sets one field.")
                    .Line("[global::System.Runtime.CompilerServices.ModuleInitializer]")
                    .Line("internal static void DescribeActionsToOpenApi() =>")
                    .Line($"    {FullRuntime}.OptionalFeatures.EnableApiDescriptions();");
            }

            code.RestartStamp();
        }
    }

    /// <summary>A constant that holds the tables of some controllers' classes.</summary>
    private sealed record JoinedTables(string Name, List<string> Classes);
}
