namespace UrlFramework;

/// <summary>Lets a page of any other site send requests that change data.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class AllowCrossSiteAttribute : Attribute;
