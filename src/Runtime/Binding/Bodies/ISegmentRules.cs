namespace UrlFramework.Binding;

/// <summary>What an action's routes demand of its optional segments, besides their types. The action may count on it.</summary>
internal interface ISegmentRules
{
    bool Constrains(string key);

    bool Admits(HttpContext context, string key, string text);
}
