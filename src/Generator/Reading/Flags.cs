namespace UrlFramework.Generators.Reading;

/// <summary>Puts a flags field of the table together.</summary>
internal static class Flags
{
    public static string Of(params (char Flag, bool Holds)[] facts) =>
        new([.. facts.Where(static fact => fact.Holds).Select(static fact => fact.Flag)]);
}
