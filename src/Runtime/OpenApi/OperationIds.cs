using Microsoft.AspNetCore.Mvc.ApiExplorer;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Hosting;

namespace UrlFramework.OpenApi;

/// <summary>Gives each operation an id of its own, after which a client generator names its function.</summary>
internal static class OperationIds
{
    /// <summary>The first operation of a name has that name as its id. Each other one adds what sets it apart from the first.</summary>
    /// <param name="operations">The operations of all actions.</param>
    /// <param name="endpoints">All endpoints of the app, whose names no made-up id may take.</param>
    public static void Assign(List<Operation> operations, IEnumerable<Endpoint> endpoints)
    {
        var taken = endpoints.Select(NameOf).OfType<string>().ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var namesakes in operations.GroupBy(static operation => NameOf(operation.Endpoint.Built)!))
        {
            var named = namesakes.FirstOrDefault(static operation => EndpointName(operation.Endpoint.Built) is not null);
            var first = named ?? namesakes.First();
            foreach (var operation in namesakes)
            {
                var id = operation == first ? namesakes.Key : Take(namesakes.Key + Difference(operation, first), taken);
                operation.Description.ActionDescriptor.EndpointMetadata.Add(new EndpointNameMetadata(id));
            }
        }
    }

    private static string? EndpointName(Endpoint endpoint) => endpoint.Metadata.GetMetadata<IEndpointNameMetadata>()?.EndpointName;

    private static string? NameOf(Endpoint endpoint) =>
        EndpointName(endpoint) ?? endpoint.Metadata.GetMetadata<IRouteNameMetadata>()?.RouteName;

    private static string Difference(Operation operation, Operation first)
    {
        var method = operation.Description.HttpMethod!;
        var byMethod = method == first.Description.HttpMethod ? "" : $"_{method.ToLowerInvariant()}";
        return operation.FirstLeftOut is { } parameter ? $"{byMethod}_without_{parameter}" : byMethod;
    }

    private static string Take(string wanted, HashSet<string> taken)
    {
        var id = wanted;
        for (var number = 2; !taken.Add(id); number++)
        {
            id = $"{wanted}_{number}";
        }

        return id;
    }

    /// <summary>One method of an endpoint, at one length of its URL.</summary>
    /// <param name="Endpoint">The endpoint.</param>
    /// <param name="Description">What an OpenAPI generator is told of it.</param>
    /// <param name="FirstLeftOut">The optional parameter before which this URL ends; null if the URL is whole.</param>
    internal sealed record Operation(ActionEndpoint Endpoint, ApiDescription Description, string? FirstLeftOut);
}
