using System.Globalization;

namespace Benchmarks.Requests;

/// <summary>Requests and links in process.</summary>
internal static class RequestSuite
{
    public static void Run()
    {
        Compare("A JSON request", 9, [("Json", "UrlFramework"), ("Json", "RDG"), ("Json", "MVC"), ("Json", "FastEndpoints"), ("Json", "One endpoint")]);
        Compare("An HTML page with a layout, 12 rows and 12 links", 3, [("Page", "UrlFramework"), ("Page", "MVC")]);
        Compare("A form post of 10 fields", 3, [("Form", "UrlFramework"), ("Form", "MVC")]);
        Compare("One link: the helper, and MVC's LinkGenerator", 3, [("Helper", "UrlFramework"), ("LinkGenerator", "MVC")]);
    }

    private static void Compare(string title, int rounds, (string Method, string Contender)[] cases) =>
        Comparison.Run(title, ["ns", "bytes"], rounds, cases.Select(entry => (entry.Contender, (Func<double[]>)(() =>
            [.. Command.Self("request", entry.Method, entry.Contender).Trim().Split('\n')[^1].Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))]))));
}
