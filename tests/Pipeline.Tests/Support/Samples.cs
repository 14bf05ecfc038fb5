using CsCheck;

namespace Pipeline.Tests;

/// <summary>Inputs for property tests, the same on every run.</summary>
public static class Samples
{
    /// <summary>Well-formed text, rich in what markup, YAML and headers give a meaning to.</summary>
    public static readonly Gen<string> Text = Gen.Frequency(
        (4, Gen.Char[' ', '~'].Select(unit => unit.ToString())),
        (2, Gen.Char['\0', '\u00FF'].Select(unit => unit.ToString())),
        (1, Gen.Char['\u0100', '\uD7FF'].Select(unit => unit.ToString())),
        (1, Gen.Int[0x10000, 0x10FFFF].Select(char.ConvertFromUtf32)),
        (3, Gen.OneOf(" ", "\n", "\r\n", "\t", ": ", " #", "- ", "---", "...", "\u0085", "\u2028", "\u2029", "\uFEFF", "\uFFFD", "\uFFFE", "\uFFFF", "no", "null", "<", "\"", "\\")))
        .Array[0, 12].Select(pieces => string.Concat(pieces));

    public static IEnumerable<T> Take<T>(this Gen<T> gen, int count)
    {
        var random = new PCG(1, 20261219);
        for (var i = 0; i < count; i++)
        {
            yield return gen.Generate(random, null, out _);
        }
    }
}
