using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Pipeline.Tests;

/// <summary>Reads one YAML document as JSON, and fails on what readers of YAML 1.1 and 1.2 would take differently.</summary>
public static partial class YamlReader
{
    public static JsonNode? Read(string yaml)
    {
        Assert.DoesNotMatch(Unprintable(), yaml);
        var parser = new Parser(new StringReader(yaml));
        parser.Consume<StreamStart>();
        parser.Consume<DocumentStart>();
        var value = Read(parser);
        parser.Consume<DocumentEnd>();
        parser.Consume<StreamEnd>();
        return value;
    }

    private static JsonNode? Read(Parser parser)
    {
        if (parser.TryConsume<SequenceStart>(out _))
        {
            JsonArray items = [];
            while (!parser.TryConsume<SequenceEnd>(out _))
            {
                items.Add(Read(parser));
            }

            return items;
        }

        if (parser.TryConsume<MappingStart>(out _))
        {
            JsonObject members = [];
            while (!parser.TryConsume<MappingEnd>(out _))
            {
                members.Add(Read(parser)!.GetValue<string>(), Read(parser));
            }

            return members;
        }

        var scalar = parser.Consume<Scalar>();
        if (scalar.Style != ScalarStyle.Plain)
        {
            return scalar.Value;
        }

        if (Literal().IsMatch(scalar.Value))
        {
            return JsonNode.Parse(scalar.Value);
        }

        Assert.DoesNotMatch(Ambiguous(), scalar.Value);
        return scalar.Value;
    }

    [GeneratedRegex(@"^(null|true|false|-?[0-9]+(\.[0-9]+(E[-+][0-9]+)?)?)$")]
    private static partial Regex Literal();

    [GeneratedRegex("^([-+.0-9].*|~|=|<<|y|n|yes|no|on|off|true|false|null|)$", RegexOptions.IgnoreCase)]
    private static partial Regex Ambiguous();

    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\x7F-\x9F\u2028\u2029\uFFFE\uFFFF]")]
    private static partial Regex Unprintable();
}
