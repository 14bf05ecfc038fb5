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
            EmitRoutesClass(code, assembly.Routes);
            EmitTable(code, assembly);
        }

        EmitMap(code, assembly);
        return code.ToString();
    }

    private static void EmitRoutesClass(CodeWriter code, RoutesClass routes)
    {
        var (name, type) = (Identifier(routes.Name), routes.TypeName);
        if (routes.NeedsAlias)
        {
            code.Gap().Line($"global using {name} = {type};");
        }

        code.Gap().Line($"[assembly: {FullRuntime}.RouteSource(typeof({type}), {TableFormat.Version})]");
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

    private static void EmitTable(CodeWriter code, AssemblyModel assembly)
    {
        var classes = assembly.Controllers.Select(ControllerEmitter.ClassName).ToList();
        var baseCall = $"{Runtime}.RouteTable({TableFormat.Version}, {Literal(assembly.Routes.DisplayName)})";
        using (code.GeneratedNamespace())
        {
            code.Line("/// <summary>This project's controllers. Tables are read at startup, and code when first needed.</summary>");
            using (code.Line(Embedded).Line(GeneratedCode).Block($"internal sealed class {Table}() : {baseCall}"))
            {
                code.Line($"internal static readonly {Table} Instance = new();");
                EmitTables(code, classes);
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

    // The compiler joins the constants, which spares the JIT a string for each controller.
    private static void EmitTables(CodeWriter code, List<string> classes)
    {
        using (code.Gap().Block("protected override string[] Tables() =>", "];", "["))
        {
            for (var i = 0; i < classes.Count; i++)
            {
                var endsText = (i + 1) % TablesPerText == 0 || i == classes.Count - 1;
                code.Line(endsText ? $"{classes[i]}.Table," : $"{classes[i]}.Table + \"\\n\" +");
            }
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
}
