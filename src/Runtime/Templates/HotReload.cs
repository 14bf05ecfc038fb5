using System.Reflection.Metadata;
using UrlFramework.Templates;

[assembly: MetadataUpdateHandler(typeof(HotReload))]

namespace UrlFramework.Templates;

/// <summary>Counts the edits that <c>dotnet watch</c> has applied, so that templates added by one are found.</summary>
internal static class HotReload
{
    public static int Generation { get; private set; }

    internal static void ClearCache(Type[]? _) => Generation++;
}
