using System.Globalization;
using System.Text.Json;
using CsCheck;

namespace Binding.Tests;

public record Sample(string Text, long Whole, decimal Amount, double Ratio, bool Flag, Cup Cup, Guid Id, DateOnly Day, DateTime Moment, int? Maybe, List<string> Words, List<Row> Rows, Dictionary<string, int> Map, Chain? Chain);

public class SampleController : ActionController
{
    public string Index(Sample sample) => JsonSerializer.Serialize(sample);
}

public class PropertyTests(Server server) : IClassFixture<Server>
{
    private static readonly Gen<string> s_text = Gen.OneOf("a", "Z", " ", "+", "&", "=", "%", "%41", "\"", "\\", "\r\n", "[", ".", ",", "é", "日", "🍵", "\0").Array[0, 6].Select(string.Concat);

    private static readonly Gen<Sample> s_samples =
        from head in Gen.Select(s_text, Gen.Long, Gen.Decimal, Gen.Double.Where(double.IsFinite), Gen.Bool, Gen.Enum<Cup>(), Gen.Guid, Gen.DateTime)
        from maybe in Gen.Int.Nullable()
        from words in s_text.List[0, 3]
        from rows in Gen.Select(s_text, Gen.Int[1, 99], (sku, quantity) => new Row(sku, quantity)).List[0, 12]
        from keys in Gen.OneOf("a", "A", "a_b", "ab", "a.b", "é", "0").Array[0, 4]
        from links in Gen.Int.Array[0, 4]
        select new Sample(
            head.Item1, head.Item2, head.Item3, head.Item4, head.Item5, head.Item6, head.Item7, DateOnly.FromDateTime(head.Item8), head.Item8, maybe, words, rows,
            keys.Distinct().ToDictionary(key => key, key => key.Length), links.Aggregate(default(Chain), (next, value) => new Chain(value, next)));

    private static readonly Gen<string> s_names = Gen.OneOf(
        "rows", "array", "prices", "byId", "grid", "fixed", "sku", "next", "value", "who", "ids", "stock", "count", "day", "moment", "instant", "length", "extras", "stamp", "link", "payments", "stays", "from",
        ".", "[", "]", "[]", "[0]", "[1]", "[-1]", "[a]", "[99999999999]", "_", "%", "%00", "%FF", "+").Array[1, 4].Select(string.Concat);

    private static readonly Gen<string> s_values = Gen.OneOf(
        "", "0", "1", "-", "9999999999999999999999999999999", "e400", ".", ",", ":", "on", "Milk", "0001-01-01", "9999-12-31", "T23:59", "%2B14:00", "Z", "=", "//", "%", "%00", "%ED%A0%80", "+").Array[0, 3].Select(string.Concat);

    private static readonly Gen<string> s_json = Gen.Recursive<string>((depth, inner) =>
    {
        var leaf = Gen.OneOf("null", "true", "0", "-1", "1.5", "1e999", "\"\"", "\"card\"", "\"Milk,\"", "\"2026-12-19\"", "{}", "[]");
        var name = Gen.OneOf("rows", "array", "prices", "byId", "sku", "who", "payments", "$type", "$id", "digits", "holder", "at", "count", "spots", "any", "phase", "price", "code", "data", "extras", "");
        var members = Gen.Select(name, inner, (key, value) => $"\"{key}\":{value}").Array[0, 4].Select(all => $"{{{string.Join(',', all)}}}");
        return depth == 0 ? members : depth > 3 ? leaf : Gen.OneOf(leaf, members, inner.Array[0, 3].Select(all => $"[{string.Join(',', all)}]"));
    });

    private static readonly string[] s_targets = ["/value/", "/collection/", "/basket/", "/model/chain/", "/check/trip/", "/custom/pay/", "/custom/stamped/", "/custom/job/"];

    [Fact]
    public async Task A_model_binds_back_equal_however_it_is_sent()
    {
        foreach (var sample in Draw(s_samples, 150))
        {
            var (expected, fields) = (JsonSerializer.Serialize(sample), Fields(sample).ToList());
            var encoded = string.Join('&', fields.Select(field => $"{Uri.EscapeDataString(field.Name)}={Uri.EscapeDataString(field.Text)}"));
            var multipart = string.Concat(fields.Select(field => $"--b\r\nContent-Disposition: form-data; name=\"{field.Name}\"\r\n\r\n{field.Text}\r\n")) + "--b--\r\n";

            Assert.Equal(expected, (await server.FormAsync("/sample/", encoded)).Ok);
            Assert.Equal(expected, (await server.GetAsync("/sample/?" + encoded)).Ok);
            Assert.Equal(expected, (await server.JsonAsync("/sample/", JsonSerializer.Serialize(sample, JsonSerializerOptions.Web))).Ok);

            // The platform's multipart reader takes names that differ only in letter case for one field.
            if (!(sample.Map.ContainsKey("a") && sample.Map.ContainsKey("A")))
            {
                Assert.Equal(expected, (await server.PostAsync("/sample/", Server.Body(multipart, "multipart/form-data; boundary=b"))).Ok);
            }
        }
    }

    [Fact]
    public async Task No_form_or_query_causes_a_500()
    {
        foreach (var fields in Draw(Gen.Select(s_names, s_values, (name, value) => $"{name}={value}").Array[1, 12].Select(all => string.Join('&', all)), 200))
        {
            foreach (var target in s_targets)
            {
                AssertAnswered(await server.FormAsync(target, fields), target, fields);
                AssertAnswered(await server.GetAsync($"{target}?{fields}"), target, fields);
            }
        }
    }

    [Fact]
    public async Task No_json_causes_a_500()
    {
        foreach (var json in Draw(s_json, 200))
        {
            foreach (var target in s_targets)
            {
                AssertAnswered(await server.JsonAsync(target, json), target, json);
            }
        }
    }

    private static void AssertAnswered(Answer answer, string target, string input) => Assert.True(answer.Status is 200 or 400, $"{target} gave {answer.Status} for {input}");

    // Check.Sample seeds only its first iteration.
    private static IEnumerable<T> Draw<T>(Gen<T> gen, int count)
    {
        var random = new PCG(1, 20261219);
        return Enumerable.Range(0, count).Select(_ => gen.Generate(random, null, out var _));
    }

    private static IEnumerable<(string Name, string Text)> Fields(Sample sample)
    {
        static string Text(IFormattable? value, string? format = null) => value?.ToString(format, CultureInfo.InvariantCulture) ?? "";
        static IEnumerable<(string, string)> Links(Chain? chain, string path) => chain is null ? [] : [($"{path}.value", Text(chain.Value)), .. Links(chain.Next, path + ".next")];
        return
        [
            ("text", sample.Text), ("whole", Text(sample.Whole)), ("amount", Text(sample.Amount)), ("ratio", Text(sample.Ratio)), ("cup", Text(sample.Cup)),
            ("id", Text(sample.Id)), ("day", Text(sample.Day, "O")), ("moment", Text(sample.Moment, "O")), ("maybe", Text(sample.Maybe)),
            .. Enumerable.Repeat(("flag", "on"), sample.Flag ? 1 : 0),
            .. sample.Words.Select(word => ("words", word)),
            .. sample.Rows.SelectMany((row, i) => new[] { ($"rows[{i}].sku", row.Sku), ($"rows[{i}][quantity]", Text(row.Quantity)) }),
            .. sample.Map.Select(entry => ($"map[{entry.Key}]", Text(entry.Value))),
            .. Links(sample.Chain, "chain"),
        ];
    }
}
