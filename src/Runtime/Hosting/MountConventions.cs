using Microsoft.AspNetCore.Builder;

namespace UrlFramework.Hosting;

/// <summary>What <c>MapUrlFramework</c> returns: the conventions that its endpoints get.</summary>
internal sealed class MountConventions : IEndpointConventionBuilder
{
    public List<Action<EndpointBuilder>> First { get; } = [];

    public List<Action<EndpointBuilder>> Last { get; } = [];

    public bool IsEmpty => First.Count + Last.Count == 0;

    public bool Applied { get; set; }

    public void Add(Action<EndpointBuilder> convention) => Open(First).Add(convention);

    public void Finally(Action<EndpointBuilder> finallyConvention) => Open(Last).Add(finallyConvention);

    private List<Action<EndpointBuilder>> Open(List<Action<EndpointBuilder>> conventions)
    {
        // A guard that came too late must not be dropped in silence.
        if (Applied)
        {
            throw new InvalidOperationException("Conventions cannot be added after the endpoints have been built.");
        }

        EndpointFilters.Expect();
        return conventions;
    }
}
