using UrlFramework.Generators.Model;
using UrlFramework.Shared;
using static UrlFramework.Generators.Emit.JavaScript;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the module's TypeScript declarations.</summary>
internal sealed class ScriptDeclarations(ScriptTypes types)
{
    private const string Shared = """
        /** An argument that no link can carry to its action. */
        export declare class LinkError extends Error {
          /** The name of the helper's parameter. */
          readonly parameter: string;
        }

        /** Sets what every link starts with: the app's path base, or its whole URL for a script on another site. */
        export declare function setPathBase(base: string): void;

        /** Typed links to the app's actions. Each reaches its action with the same arguments, or throws a LinkError. */
        """;

    public List<string> Write(ScriptGroup root, string routesName)
    {
        List<string> lines = [.. Shared.Replace("\r", "").Split('\n'), $"export declare const {Variable(routesName)}: {{"];
        lines.AddRange([.. Members(root), "};", "", "/** The models that links take. A member that is left out gets its default. */"]);
        lines.Add("export interface Models {");
        for (var i = 0; i < types.Models.Count; i++)
        {
            var model = types.Models[i];
            var members = ScriptTypes.MembersOf(model).Select(member => $"    {Member(member.Field)};");
            lines.AddRange([$"  {Key(model.Id)}: {{", .. members, "  };"]);
        }

        lines.Add("}");
        return lines;
    }

    private static string OrNull(string type, bool isNullable) => isNullable ? type + " | null" : type;

    private IEnumerable<string> Members(ScriptGroup group)
    {
        List<string> lines = [];
        foreach (var helper in group.Helpers)
        {
            lines.Add($"readonly {Key(helper.Key)}: {{");
            lines.AddRange(helper.Value.Overloads.Select(action => $"  ({Parameters(action)}): string;"));
            lines.Add($"  readonly methods: readonly {Array(helper.Value.Methods.Select(Text))};");
            lines.Add("};");
        }

        foreach (var child in group.Groups)
        {
            lines.AddRange([$"readonly {Key(child.Key)}: {{", .. Members(child.Value), "};"]);
        }

        return lines.Select(static line => "  " + line);
    }

    private string Parameters(ActionModel action) =>
        string.Join(", ", action.LinkParameters.Select(parameter => Parameter(action, parameter)));

    private string Parameter(ActionModel action, LinkParameter parameter)
    {
        var name = Variable(parameter.Name);
        var shape = parameter.Simple ?? ScriptTypes.FieldOf(action, parameter)?.Shape;
        var type = parameter.Flags.Contains(TableFlags.List) ? types.ListOf(shape) : types.Declared(shape);
        if (parameter.IsParams)
        {
            return $"...{name}: {type}";
        }

        var mark = parameter.Default is null ? "" : "?";
        return $"{name}{mark}: {OrNull(type, parameter.Flags.Contains(TableFlags.Nullable))}";
    }

    private string Member(FieldModel field) =>
        $"readonly {Key(Camel(field.Name))}?: {OrNull(types.Declared(field.Shape), field.IsNullable)}";
}
