using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the check that stops an app in which another generator has given a controller a guard or an override.</summary>
internal static class GuardCountEmitter
{
    public const string FileName = "UrlFramework.GuardCounts.g.cs";

    private const string Authorization = "global::Microsoft.AspNetCore.Authorization";
    private const string Reflection = "global::System.Reflection";
    private const string Trimming = "global::System.Diagnostics.CodeAnalysis";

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
                    code.Lines(classes.Select(each =>
                        $"Expect(typeof({code.Spell.Type(each.Type)}), {List(each.OpenMethods.Select(Literal))}, seen: {each.Seen});"));
                }

                EmitExpect(code.Gap());
                EmitCountGuards(code.Gap());
            }
        }

        return code.ToString();
    }

    private static void EmitExpect(CodeWriter code)
    {
        code.Line("private static void Expect(")
            .Line($"    [{Trimming}.DynamicallyAccessedMembers({Trimming}.DynamicallyAccessedMemberTypes.PublicMethods")
            .Line($"        | {Trimming}.DynamicallyAccessedMemberTypes.NonPublicMethods)] global::System.Type type,");
        using (code.Block("    string[] openMethods, int seen)"))
        {
            code.Line($"const {Reflection}.BindingFlags Own = {Reflection}.BindingFlags.DeclaredOnly")
                .Line($"    | {Reflection}.BindingFlags.Public | {Reflection}.BindingFlags.NonPublic")
                .Line($"    | {Reflection}.BindingFlags.Instance | {Reflection}.BindingFlags.Static;")
                .Line("var found = CountGuards(type);");
            using (code.Block("foreach (var method in type.GetMethods(Own))"))
            {
                code.Line("var isOpen = !method.IsPrivate && global::System.Array.IndexOf(openMethods, method.Name) >= 0;")
                    .Line("found += isOpen ? 1 + CountGuards(method) : 0;");
            }

            using (code.Gap().Block("if (found > seen)"))
            {
                code.Line("throw new global::System.InvalidOperationException(")
                    .Line("    $\"UF016: '{type}' gets a guard or an override from another source generator, \" +")
                    .Line("    \"and would be served without it. Write it in your own part of the class.\");");
            }
        }
    }

    private static void EmitCountGuards(CodeWriter code)
    {
        using (code.Block($"private static int CountGuards({Reflection}.MemberInfo member)"))
        {
            code.Line("var count = 0;");
            using (code.Block("foreach (var attribute in member.GetCustomAttributes(inherit: false))"))
            {
                code.Line("var isGuard = attribute is global::UrlFramework.GuardAttribute")
                    .Line($"    or {Authorization}.IAuthorizeData")
                    .Line($"    or {Authorization}.IAuthorizationRequirementData")
                    .Line("    or global::Microsoft.AspNetCore.Antiforgery.IAntiforgeryMetadata;")
                    .Line("count += isGuard ? 1 : 0;");
            }

            code.Gap().Line("return count;");
        }
    }
}
