using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the check that stops an app in which another generator has given a controller a guard.</summary>
internal static class GuardCountEmitter
{
    public const string FileName = "UrlFramework.GuardCounts.g.cs";

    private const string Authorization = "global::Microsoft.AspNetCore.Authorization";

    public static string Emit(EquatableArray<PartialClass> classes)
    {
        var code = new CodeWriter();
        code.Suppress(["CA2255", "CS0612", "CS0618"], "It must run before any request, for obsolete controllers too.");
        using (code.GeneratedNamespace())
        {
            code.Line("/// <summary>Does at startup what UF016 does in a build that runs analyzers, which this one skipped.</summary>");
            using (code.Line(Embedded).Line(GeneratedCode).Block("internal static class GuardCounts"))
            {
                using (code.Line("[global::System.Runtime.CompilerServices.ModuleInitializer]").Block("internal static void Check()"))
                {
                    code.Lines(classes.Select(each => $"Expect(typeof({code.Spell.Type(each.Type)}), guards: {each.Guards});"));
                }

                EmitExpect(code.Gap());
            }
        }

        return code.ToString();
    }

    private static void EmitExpect(CodeWriter code)
    {
        using (code.Block("private static void Expect(global::System.Type type, int guards)"))
        using (code.Block("foreach (var attribute in type.GetCustomAttributes(inherit: false))"))
        {
            code.Line("var isGuard = attribute is global::UrlFramework.GuardAttribute")
                .Line($"    or {Authorization}.IAuthorizeData")
                .Line($"    or {Authorization}.IAuthorizationRequirementData;")
                .Line("guards -= isGuard ? 1 : 0;");
            using (code.Block("if (guards < 0)"))
            {
                code.Line("throw new global::System.InvalidOperationException(")
                    .Line("    $\"UF016: '{type}' gets a guard from another source generator, and would be served without it. \" +")
                    .Line("    \"Write the guard in your own part of the class.\");");
            }
        }
    }
}
