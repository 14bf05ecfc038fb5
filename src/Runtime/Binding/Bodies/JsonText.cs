using System.Text.Json;
using System.Text.Unicode;

namespace UrlFramework.Binding;

/// <summary>
/// Opens JSON for binding, which finds most faults as it reads. The full check, which names a fault, runs only after one is met
/// or when the text might have one that binding would miss.
/// </summary>
internal static class JsonText
{
    /// <summary>A reader that stands on the first token.</summary>
    public static Utf8JsonReader Open(ReadOnlySpan<byte> utf8, BindingSettings settings)
    {
        var reader = new Utf8JsonReader(utf8, settings.ReaderOptions);
        reader.Read();
        return reader;
    }

    /// <summary>Refuses what binding would not notice: bad bytes, half a surrogate pair, and too many values.</summary>
    public static void Screen(ReadOnlySpan<byte> utf8, BindingSettings settings)
    {
        if (!Utf8.IsValid(utf8) || MayHaveSurrogates(utf8) || MayHaveMore(utf8, settings.Limits.MaxJsonValues))
        {
            Check(utf8, settings);
        }
    }

    /// <summary>Refuses JSON that is malformed or past a limit, and names the cause.</summary>
    /// <returns>The number of its values, added to those that the request has in other parts.</returns>
    public static int Check(ReadOnlySpan<byte> utf8, BindingSettings settings, int otherValues = 0)
    {
        if (!Utf8.IsValid(utf8))
        {
            throw new RefusedException($"The body is not valid UTF-8. Save it as UTF-8, or declare its charset in Content-Type.");
        }

        try
        {
            return Walk(new Utf8JsonReader(utf8, settings.ReaderOptions with { MaxDepth = int.MaxValue }), settings, otherValues);
        }
        catch (JsonException exception)
        {
            var (line, column) = (exception.LineNumber + 1, exception.BytePositionInLine + 1);
            throw new RefusedException($"The body is not valid JSON, at line {line}, byte {column}: {Cause(exception)}");
        }
        catch (InvalidOperationException)
        {
            throw new RefusedException($"The body is not valid JSON: a \\u escape gives half of a surrogate pair.");
        }
    }

    public static bool IsSound(ReadOnlySpan<byte> utf8, BindingSettings settings)
    {
        try
        {
            Check(utf8, settings);
            return true;
        }
        catch (RefusedException)
        {
            return false;
        }
    }

    /// <summary>Passes over the value of a member that was given before, which must be the same.</summary>
    public static void SkipRepeat(ref Utf8JsonReader reader, ReadOnlySpan<byte> json, Range first, string name)
    {
        var start = (int)reader.TokenStartIndex;
        reader.Skip();
        if (!json[first].SequenceEqual(json[start..(int)reader.BytesConsumed]))
        {
            throw new RefusedException($"The JSON gives the member '{name}' twice, with different values.");
        }
    }

    private static bool MayHaveSurrogates(ReadOnlySpan<byte> utf8) =>
        utf8.Contains((byte)'\\') && (utf8.IndexOf(@"\ud"u8) >= 0 || utf8.IndexOf(@"\uD"u8) >= 0);

    // Each value but the outermost follows a comma or an opening bracket.
    private static bool MayHaveMore(ReadOnlySpan<byte> utf8, int values) =>
        utf8.Length > values && utf8.Count((byte)',') + utf8.Count((byte)'[') + utf8.Count((byte)'{') >= values;

    // The reader's message goes on to advise the programmer, in words that mean nothing to a client.
    private static string Cause(JsonException exception)
    {
        var sentences = exception.Message.Split(" LineNumber:")[0].Replace(" which is not supported in this mode", "").Split(". ");
        var kept = Array.FindAll(sentences, static sentence => !sentence.Contains("reader options") && !sentence.Contains("isFinalBlock"));
        return string.Join(". ", kept).TrimEnd('.') + ".";
    }

    private static int Walk(Utf8JsonReader reader, BindingSettings settings, int values)
    {
        var (limits, maxDepth) = (settings.Limits, settings.MaxJsonDepth);
        while (reader.Read())
        {
            if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray && reader.CurrentDepth >= maxDepth)
            {
                throw RefusedException.TooDeep(maxDepth);
            }

            if (reader.TokenType is not (JsonTokenType.PropertyName or JsonTokenType.EndObject or JsonTokenType.EndArray))
            {
                values++;
            }

            if (values > limits.MaxJsonValues)
            {
                throw new RefusedException($"The JSON has more than {limits.MaxJsonValues} values, which is the limit.");
            }

            if (reader.ValueIsEscaped && MayHaveSurrogates(reader.ValueSpan))
            {
                _ = reader.GetString();
            }
        }

        return values;
    }
}
