using System.Globalization;

namespace Benchmarks.Requests;

/// <summary>Requests and links in process.</summary>
internal static class RequestSuite
{
    private const int Rounds = 3;

    public static void Run()
    {
        Compare("A JSON request", [("Json", "UrlFramework"), ("Json", "RDG"), ("Json", "MVC"), ("Json", "FastEndpoints"), ("Json", "One endpoint")]);
        Compare("An HTML page with a layout, 12 rows and 12 links", [("Page", "UrlFramework"), ("Page", "MVC")]);
        Compare("A form post of 10 fields", [("Form", "UrlFramework"), ("Form", "MVC")]);
        Compare("One link: the helper, and MVC's LinkGenerator", [("Helper", "UrlFramework"), ("LinkGenerator", "MVC")]);
    }

    private static void Compare(string title, (string Method, string Contender)[] cases) =>
        Comparison.Run(title, ["ns", "bytes"], Rounds, cases.Select(entry => (entry.Contender, (Func<double[]>)(() =>
            [.. Command.Self("request", entry.Method, entry.Contender).Trim().Split('\n')[^1].Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))]))));
}
