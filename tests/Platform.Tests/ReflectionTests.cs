using System.Reflection;
using System.Reflection.Emit;

namespace Platform.Tests;

/// <summary>Reads the IL of the runtime and of the generated code for calls that find or invoke members at run time.</summary>
public class ReflectionTests
{
    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    private static readonly Dictionary<short, OpCode> s_codes = typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    [Fact]
    public void The_runtime_uses_reflection_only_where_the_platform_asks_for_its_objects()
    {
        // An endpoint filter's factory is handed a MethodInfo, and OpenAPI a ParameterInfo. An app's own tag helper is made by
        // the container, and a search of all templates tells the app's by its assembly's name. The serializer's contracts
        // describe their members as reflection's objects. None of them runs at startup.
        string[] expected =
        [
            "UrlFramework.Binding.JsonMembers", "UrlFramework.Binding.JsonPlan", "UrlFramework.Binding.SerializedQueryMembers",
            "UrlFramework.Binding.UnseenMembers",
            "UrlFramework.Hosting.EndpointFilters", "UrlFramework.Infrastructure.TemplateSet", "UrlFramework.OpenApi.AttributeRecipe",
            "UrlFramework.OpenApi.DocumentedParameter", "UrlFramework.OpenApi.ResponseDescriber",
            "UrlFramework.Templates.TagHelperFactory`1",
        ];

        // The serializer's generator writes lambdas that only tools call.
        var types = typeof(ActionController).Assembly.GetTypes().Where(type => Outermost(type).Name != "CommonJsonTypes");

        Assert.Equal(expected, types.Where(Reflects).Select(type => Outermost(type).FullName).Distinct().Order());
    }

    [Fact]
    public void Generated_code_uses_no_reflection()
    {
        var generated = typeof(Routes).Assembly.GetTypes()
            .Where(type => type.Namespace is "UrlFramework.Generated" or "Microsoft.AspNetCore.Builder" || Outermost(type) == typeof(Routes)).ToList();

        Assert.Contains(generated, type => type.Name == "AssemblyRoutes");
        Assert.DoesNotContain(generated, Reflects);
    }

    [Fact]
    public void The_scan_sees_reflection() => Assert.True(Reflects(typeof(ReflectionTests)));

    private static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    private static bool Reflects(Type type) => type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared)).SelectMany(Callees).Any(IsReflection);

    private static bool IsReflection(MethodBase callee) => callee.DeclaringType switch
    {
        var type when type == typeof(Activator) || type == typeof(ActivatorUtilities) || type == typeof(AppDomain) => true,
        var type when type == typeof(Type) => callee.Name.StartsWith("Make", StringComparison.Ordinal) || (callee.Name.StartsWith("Get", StringComparison.Ordinal) && callee.Name is not ("GetTypeFromHandle" or "GetGenericTypeDefinition")),
        var type when type == typeof(Delegate) => callee.Name is "get_Method" or "DynamicInvoke" or "CreateDelegate",
        var type => type?.Namespace is "System.Reflection" or "System.Reflection.Emit" or "System.Linq.Expressions" && callee.Name is not ("get_Name" or "op_Equality" or "op_Inequality"),
    };

    private static IEnumerable<MethodBase> Callees(MethodBase method)
    {
        var il = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var at = 0; at < il.Length;)
        {
            var code = s_codes[il[at] == 0xFE ? (short)(0xFE00 | il[at + 1]) : il[at]];
            at += code.Size;
            if (code.OperandType == OperandType.InlineMethod)
            {
                yield return method.Module.ResolveMethod(BitConverter.ToInt32(il, at), method.DeclaringType!.GetGenericArguments(), method.IsGenericMethod ? method.GetGenericArguments() : null)!;
            }

            at += code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(il, at)),
                _ => 4,
            };
        }
    }
}
