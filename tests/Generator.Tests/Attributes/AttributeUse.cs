using System.Reflection;
using Generator.Tests.Support;

namespace Generator.Tests.Attributes;

/// <summary>One of the platform's attributes in one of the places where it can stand.</summary>
internal sealed record AttributeUse(Type Attribute, string Place)
{
    /// <summary>A type that fits the constraint of every generic attribute.</summary>
    public const string Helper = """
        public class Any : Microsoft.AspNetCore.Mvc.ModelBinding.IModelBinder, Microsoft.AspNetCore.Mvc.Filters.IFilterMetadata
        {
            public Task BindModelAsync(Microsoft.AspNetCore.Mvc.ModelBinding.ModelBindingContext context) => Task.CompletedTask;
        }
        """;

    private static readonly string[] s_namespaces =
        ["Microsoft.AspNetCore.Mvc", "Microsoft.AspNetCore.Http", "Microsoft.AspNetCore.Routing", "System.ComponentModel.DataAnnotations"];

    private static readonly (string Place, AttributeTargets Target)[] s_places =
    [
        ("controller", AttributeTargets.Class),
        ("action", AttributeTargets.Method),
        ("filter", AttributeTargets.Method),
        ("property", AttributeTargets.Property),
        ("parameter", AttributeTargets.Parameter),
        ("model", AttributeTargets.Class),
        ("member", AttributeTargets.Property),
    ];

    public static IReadOnlyList<AttributeUse> All { get; } =
    [
        .. from type in PlatformAttributes().OrderBy(NameOf, StringComparer.Ordinal)
           from place in s_places
           where type.GetCustomAttribute<AttributeUsageAttribute>()!.ValidOn.HasFlag(place.Target)
           select new AttributeUse(type, place.Place),
    ];

    public string Name => NameOf(Attribute);

    /// <summary>Whether a subclass needs no constructor of its own.</summary>
    public bool HasEmptySubclass => !Attribute.IsSealed && Attribute.GetConstructor([]) is not null;

    private string TypeName => Attribute.FullName!.Replace("`1", "<Any>", StringComparison.Ordinal);

    /// <summary>One line of source that has a controller, with the attribute or an empty subclass of it in its place.</summary>
    public string Source(int number, bool asSubclass)
    {
        var parameters = Attribute.GetConstructors().MinBy(constructor => constructor.GetParameters().Length)!.GetParameters();
        var arguments = string.Join(", ", parameters.Where(parameter => !parameter.ParameterType.IsArray).Select(Argument));
        var written = asSubclass ? $"[Sub{number}]" : $"[{TypeName}({arguments})]";
        var model = Place is "model" or "member" ? $", M{number} m" : "";
        string At(string place) => place == Place ? written : "";

        return (asSubclass ? $"public class Sub{number} : {TypeName}; " : "")
            + $"{At("model")} public class M{number} {{ "
            + $"{At("member")} public string? Text {{ get; set; }} public int Other {{ get; set; }} }} "
            + $"{At("controller")} public class C{number}Controller : ActionController {{ "
            + $"{At("property")} public string? Text {{ get; set; }} "
            + $"{At("filter")} protected override IResult? BeforeFilter() => null; "
            + $"{At("action")} public string Run({At("parameter")} string? text{model}) => \"\"; }}";

        string Argument(ParameterInfo parameter) => parameter.ParameterType switch
        {
            { IsEnum: true } type => $"({type.FullName})0",
            var type when type == typeof(string) => $"\"n{number}\"",
            var type when type == typeof(Type) => "typeof(Any)",
            var type when type == typeof(bool) => "false",
            _ => "200",
        };
    }

    private static string NameOf(Type type) =>
        type.Name.Replace("Attribute", "", StringComparison.Ordinal).Replace("`1", "<T>", StringComparison.Ordinal);

    private static IEnumerable<Type> PlatformAttributes() => TestProject.Platform
        .Select(reference => Path.GetFileNameWithoutExtension(reference.Display)!)
        .Where(name => name.StartsWith("Microsoft.AspNetCore.", StringComparison.Ordinal) || name == "System.ComponentModel.Annotations")
        .SelectMany(name => Assembly.Load(name).GetExportedTypes())
        .Where(type => type.IsSubclassOf(typeof(Attribute)) && !type.IsAbstract && !type.IsDefined(typeof(ObsoleteAttribute)))
        .Where(type => s_namespaces.Any(space => type.Namespace!.StartsWith(space, StringComparison.Ordinal)));
}
