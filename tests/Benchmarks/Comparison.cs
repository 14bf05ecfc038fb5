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

        double Median(List<double[]> samples, int unit) => samples.Select(sample => sample[unit]).Order().ElementAt(samples.Count / 2);
        Console.WriteLine($"\n### {title}\n\n| | {string.Join(" | ", units.Select(unit => $"{unit} | first row / this"))} |\n|---{string.Concat(units.Select(_ => "|--:|--:"))}|");
        foreach (var row in rows)
        {
            var cells = units.Select((_, unit) => string.Create(CultureInfo.InvariantCulture, $"{Median(row.Samples, unit):#,0.#} | {Median(rows[0].Samples, unit) / Median(row.Samples, unit):0.000}"));
            Console.WriteLine($"| {row.Name} | {string.Join(" | ", cells)} |");
        }
    }
}
