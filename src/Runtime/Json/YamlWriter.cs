using System.Globalization;
using System.Text.Json;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace UrlFramework.Json;

/// <summary>Writes JSON as YAML that readers of YAML 1.1 and 1.2 both take for the same value.</summary>
internal static class YamlWriter
{
    private static readonly HashSet<string> s_keywords = new(StringComparer.OrdinalIgnoreCase)
    {
        "y", "n", "yes", "no", "on", "off", "true", "false", "null",
    };

    // Readers take a key without "? " only up to 1,024 characters as written. The emitter counts before it escapes, which
    // can make six of one.
    private static readonly EmitterSettings s_settings = EmitterSettings.Default.WithNewLine("\n").WithMaxSimpleKeyLength(128);

    public static string Write(JsonElement json, bool flowStyle)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture) { NewLine = "\n" };
        var emitter = new Emitter(text, s_settings);
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart(null, null, isImplicit: true));
        Emit(emitter, json, flowStyle);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
        return text.ToString();
    }

    private static void Emit(Emitter emitter, JsonElement json, bool flow)
    {
        switch (json.ValueKind)
        {
            case JsonValueKind.Object:
                emitter.Emit(new MappingStart(AnchorName.Empty, TagName.Empty, true, flow ? MappingStyle.Flow : MappingStyle.Block));
                foreach (var member in json.EnumerateObject())
                {
                    emitter.Emit(Text(member.Name));
                    Emit(emitter, member.Value, flow);
                }

                emitter.Emit(new MappingEnd());
                break;
            case JsonValueKind.Array:
                emitter.Emit(new SequenceStart(AnchorName.Empty, TagName.Empty, true, flow ? SequenceStyle.Flow : SequenceStyle.Block));
                foreach (var item in json.EnumerateArray())
                {
                    Emit(emitter, item, flow);
                }

                emitter.Emit(new SequenceEnd());
                break;
            case JsonValueKind.String:
                emitter.Emit(Text(json.GetString()!));
                break;
            default:
                var token = json.GetRawText();
                emitter.Emit(Scalar(json.ValueKind == JsonValueKind.Number ? Number(token) : token, ScalarStyle.Plain));
                break;
        }
    }

    // The emitter would leave "no", "1" and "null" bare, and they would come back as other types.
    private static Scalar Text(string text)
    {
        var plain = text.Length > 0
            && (char.IsLetter(text[0]) || text[0] is '_' or '/')
            && text[^1] != ' '
            && text.All(static c => char.IsLetterOrDigit(c) || c is '_' or '/' or '.' or '-' or ' ')
            && !s_keywords.Contains(text);
        return Scalar(text, plain ? ScalarStyle.Plain : ScalarStyle.DoubleQuoted);
    }

    // YAML 1.1 takes an exponent only after a decimal point, and only with a sign.
    private static string Number(string token)
    {
        var mark = token.AsSpan().IndexOfAny('e', 'E');
        if (mark < 0)
        {
            return token;
        }

        var (mantissa, exponent) = (token[..mark], token[(mark + 1)..]);
        return $"{mantissa}{(mantissa.Contains('.') ? "" : ".0")}E{(exponent[0] is '+' or '-' ? "" : "+")}{exponent}";
    }

    private static Scalar Scalar(string text, ScalarStyle style) => new(AnchorName.Empty, TagName.Empty, text, style, true, true);
}
