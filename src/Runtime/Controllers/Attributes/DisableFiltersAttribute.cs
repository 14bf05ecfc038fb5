namespace UrlFramework;

/// <summary>Skips <c>BeforeFilter</c>, the guards on it, and <c>AfterFilter</c> for one action.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class DisableFiltersAttribute : Attribute;
