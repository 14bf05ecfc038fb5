using Microsoft.AspNetCore.Routing;
using UrlFramework.Infrastructure;

namespace UrlFramework.Table;

/// <summary>What a controller's table names, and only its generated code can make.</summary>
internal interface IControllerValues
{
    Codec? Codec(string key);

    IRouteConstraint Regex(string pattern);
}
