using System.Globalization;

namespace Benchmarks;

/// <summary>Measures contenders in turn, round after round, so that a slow minute falls on them all; then prints the medians.</summary>
internal static class Comparison
{
    public static void Run(string title, string[] units, int rounds, IEnumerable<(string Name, Func<double[]> Measure)> contenders)
    {
        var rows = contenders.Select(contender => (contender.Name, contender.Measure, Samples: new List<double[]>())).ToList();
        for (var round = 0; round < rounds; round++)
        {
            rows.ForEach(row => row.Samples.Add(row.Measure()));
        }

        Console.WriteLine($"\n### {title}\n");
        Console.WriteLine($"| | {string.Join(" | ", units.Select(unit => $"{unit} | first row / this"))} |");
        Console.WriteLine($"|---{string.Concat(units.Select(_ => "|--:|--:"))}|");
        foreach (var row in rows)
        {
            var cells = units.Select((_, unit) => Cells(rows[0].Samples, row.Samples, unit));
            Console.WriteLine($"| {row.Name} | {string.Join(" | ", cells)} |");
        }
    }

    private static string Cells(List<double[]> first, List<double[]> own, int unit)
    {
        // A ratio is taken within each round. If the machine changes its speed, one median may be a slow round's and the other not.
        var ratio = Median(first.Zip(own, (a, b) => a[unit] / b[unit]).ToList());
        return string.Create(CultureInfo.InvariantCulture, $"{Median(own.ConvertAll(sample => sample[unit])):#,0.#} | {ratio:0.000}");
    }

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);
}
