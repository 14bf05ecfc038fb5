using System.Collections.Concurrent;

namespace Minimal;

public record Line(int Id, string Name, int Quantity);

/// <summary>One cart that every visitor shares, kept in memory.</summary>
public class Cart
{
    private readonly ConcurrentDictionary<int, Line> _lines = new() { [1] = new(1, "Green tea", 2), [2] = new(2, "Teapot", 1) };

    public IEnumerable<Line> Lines => _lines.Values.OrderBy(line => line.Id);

    public Line? Find(int id) => _lines.GetValueOrDefault(id);

    public void Save(Line line) => _lines[line.Id] = line;

    public void Remove(int id) => _lines.TryRemove(id, out _);
}
