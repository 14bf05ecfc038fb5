namespace Generator.Tests.Json;

/// <summary>A JSON value, and the difference that it may bring out.</summary>
public sealed record Sample(string Json, Difference? Difference = null)
{
    public static implicit operator Sample(string json) => new(json);
}

/// <summary>A type that a made-up member can have.</summary>
/// <param name="Name">The type in C#.</param>
/// <param name="Default">An initializer for it.</param>
/// <param name="Usual">A value that it usually takes.</param>
/// <param name="Others">More values, good and bad.</param>
public sealed record MemberType(string Name, string Default, string Usual, params Sample[] Others)
{
    /// <summary>The types that <see cref="All"/> names, and the converters that options may add.</summary>
    public const string Declarations = """
        public enum Size { Small, Large }
        [JsonConverter(typeof(JsonStringEnumConverter<Stage>))] public enum Stage { Fresh, [JsonStringEnumMemberName("wip")] Started }
        [JsonConverter(typeof(RankConverter))] public enum Rank { Low, Mid, High }
        [JsonConverter(typeof(CsvConverter))] public class Csv : List<string>;

        public abstract class Reader<T> : JsonConverter<T>
        {
            public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => throw new NotSupportedException();
        }

        public class RankConverter : Reader<Rank>
        {
            public override Rank Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => reader.GetString() switch
            {
                "1" => Rank.High,
                "" => Rank.Mid,
                "3" => Rank.Low,
                _ => throw new JsonException(),
            };
        }

        public class CsvConverter : Reader<Csv>
        {
            public override Csv Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) => [.. reader.GetString()!.Split(',')];
        }

        public class CentsConverter : Reader<decimal?>
        {
            public override decimal? Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
                reader.TokenType == JsonTokenType.Null ? -1 : reader.GetInt64() / 100m;
        }

        public class NoneConverter : Reader<string?>
        {
            public override string? Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
                reader.GetString() is var text and not "none" ? text : null;
        }
        """;

    private static readonly Sample s_blank = new("\"\"", Difference.FormText);

    public static readonly MemberType[] All =
    [
        new("int", "7", "3", "\"4\"", "-1", "1.5", "3000000000", "true", "[1]", s_blank, new("2.0", Difference.FormText)),
        new("long?", "7", "9007199254740993", "\"4\"", "\"x\"", s_blank),
        new("decimal", "7", "19.90", "1e2", "\"2.5\"", "\"2,5\""),
        new("decimal?", "7", "1999", "\"5\"", "2.5"),
        new("double", "7", "0.1", "1e-300", new("\"NaN\"", Difference.Undefined)),
        new("bool", "true", "true", "false", "1", new("\"on\"", Difference.FormText)),
        new("string", "\"own\"", "\"a\"", "\"\"", "\"\\u00e9+\\n\"", "5", "{}"),
        new("string?", "\"own\"", "\"b\"", "\"\"", "\"none\"", "false"),
        new("Guid?", "null", "\"0f8fad5b-d9cb-469f-a165-70867728950e\"", "\"x\"", s_blank),
        new("DateOnly", "default", "\"2026-12-19\"", "\"01/02/2026\"", new("\"2026-03\"", Difference.FormText)),
        new("DateTimeOffset?", "null", "\"2026-12-19T14:30:00+01:00\"", "\"2026-12-19T14:30Z\"", new("\"2026-12-19T14:30\"", Difference.Undefined)),
        new("Size", "Size.Large", "1", "0", new("\"large\"", Difference.EnumName), new("9", Difference.Undefined)),
        new("Stage?", "null", "\"wip\"", "\"Fresh\"", "1", "\"1\"", "\"other\""),
        new("Rank", "Rank.Mid", "\"1\"", "\"3\"", "\"\"", "\"High\"", "1"),
        new("Csv?", "null", "\"a,b\"", "\"\"", "[\"a\"]"),
        new("byte[]?", "null", "\"AQI=\"", "\"!\""),
        new("List<int>", "[1]", "[2,3]", "[]", "[\"4\"]", "[null]", "4"),
        new("List<decimal?>?", "null", "[250,null]", "[]", "{}"),
        new("Dictionary<string, int>?", "null", "{\"a\":1,\"A\":2}", "{}", "[]"),
        new("JsonElement?", "null", "{\"a\": [1, \"+\"]}", "\"\"", "1.50"),
    ];

    public bool IsNullable => Name.EndsWith('?');

    public bool IsNumeric => Name is "int" or "long?" or "decimal" or "double" or "List<int>";
}
