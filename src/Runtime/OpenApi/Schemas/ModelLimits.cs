using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Binding;
using UrlFramework.Hosting;
using UrlFramework.Infrastructure;

namespace UrlFramework.OpenApi;

/// <summary>
/// What validation demands of each type that a data action reads. A schema that is made from the serializer's contract lacks the
/// attributes on a constructor's parameters, which is where a positional record has them.
/// </summary>
internal sealed class ModelLimits(EndpointDataSource endpoints)
{
    private ILookup<Type, Member> Members => field ??= ListModels()
        .SelectMany(static model => model.Members.Where(IsValidated), static (model, member) => (model.Type, Member: member))
        .ToLookup(static pair => pair.Type, static pair => pair.Member);

    /// <summary>A schema that holds only the limits of a type's members and which are required; null if it has no such member.</summary>
    /// <param name="type">The type.</param>
    /// <param name="options">The options that name its members.</param>
    public JsonObject? Of(Type type, JsonSerializerOptions options)
    {
        JsonObject properties = [];
        JsonArray required = [];
        foreach (var member in Members[Nullable.GetUnderlyingType(type) ?? type].DistinctBy(static member => member.Name))
        {
            var name = DescribedTypes.JsonName(member, options);
            properties[name] = MemberLimits.AddTo([], member);
            if (member.Validators.OfType<RequiredAttribute>().Any())
            {
                required.Add((JsonNode)name);
            }
        }

        return properties.Count == 0 ? null : new() { ["properties"] = properties, ["required"] = required };
    }

    private static bool IsValidated(Member member) => !member.Is(MemberRules.Never | MemberRules.NotValidated);

    private static IEnumerable<Shape?> ValidatedWithin(Shape shape) => shape is ModelShape model && !model.Is(ModelRules.NotValidated)
        ? [.. model.Members.Where(IsValidated).Select(static member => member.Shape), .. model.Derived]
        : [shape.Element];

    private IEnumerable<ModelShape> ListModels()
    {
        var actions = endpoints.Endpoints.Select(ActionEndpoint.Of).OfType<ActionEndpoint>();
        var inputs = actions.Where(static action => action.Docs is not null).SelectMany(InputRules.SentTo);
        var shapes = inputs.Select(static input => input.Member).Where(IsValidated).Select(static member => member.Shape);
        return Graph.Walk(shapes, ValidatedWithin).OfType<ModelShape>().Where(static model => !model.Is(ModelRules.NotValidated));
    }
}
