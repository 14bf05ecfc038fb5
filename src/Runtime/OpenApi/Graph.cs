namespace UrlFramework.OpenApi;

/// <summary>Walks shapes, types and schemas, any of which may hold itself.</summary>
internal static class Graph
{
    /// <summary>The starting nodes and all that they lead to, each once, depth first.</summary>
    public static IEnumerable<T> Walk<T>(IEnumerable<T?> starts, Func<T, IEnumerable<T?>> next)
        where T : class
    {
        HashSet<T> seen = [];
        Stack<T?> open = new(starts.Reverse());
        while (open.TryPop(out var node))
        {
            if (node is not null && seen.Add(node))
            {
                yield return node;
                foreach (var inner in next(node).Reverse())
                {
                    open.Push(inner);
                }
            }
        }
    }
}
