using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>Why an argument would not come back from a link.</summary>
internal sealed record LinkFault(LinkParameter Parameter, string Cause)
{
    public ArgumentException ToException(ActionEntry action) =>
        new($"Cannot link to {action.DisplayName}: '{Parameter.Name}' {Cause}.", Parameter.Name);
}
