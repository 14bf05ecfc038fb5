using System.Globalization;
using Humanizer;

namespace UrlFramework.Generators.Reading;

/// <summary>Turns C# names into what a form shows.</summary>
internal static class Labels
{
    /// <summary><c>TicketPrice</c> as <c>Ticket price</c>.</summary>
    public static string Words(string name)
    {
        // Humanizer changes case by the current culture, in which a Turkish "ShelfId" would become "Shelf ıd".
        var thread = Thread.CurrentThread;
        var culture = thread.CurrentCulture;
        thread.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            var words = name.Humanize().Trim();

            // It drops the letters of scripts that it does not know.
            var isWhole = words.Length > 0 && words.Count(IsSpelled) == name.Count(IsSpelled);
            return isWhole ? words.Transform(To.SentenceCase) : name;
        }
        finally
        {
            thread.CurrentCulture = culture;
        }
    }

    private static bool IsSpelled(char character) => character is not ('_' or ' ');
}
