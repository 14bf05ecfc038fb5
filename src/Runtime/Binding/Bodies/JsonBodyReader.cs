using System.Text.Json;
using System.Text.Unicode;

namespace UrlFramework.Binding;

/// <summary>Parses a JSON body, after one pass that checks its syntax and limits without building anything.</summary>
internal static class JsonBodyReader
{
    public static JsonField Read(ReadOnlyMemory<byte> utf8, JsonSerializerOptions app, BindingLimits limits)
    {
        if (!Utf8.IsValid(utf8.Span))
        {
            throw new RefusedException("The body is not valid UTF-8. Save it as UTF-8, or declare its charset in Content-Type.");
        }

        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = app.AllowTrailingCommas,
            CommentHandling = app.ReadCommentHandling,
            MaxDepth = limits.MaxDepth + 1,
        };
        try
        {
            Check(new Utf8JsonReader(utf8.Span, options), limits);
            var reader = new Utf8JsonReader(utf8.Span, options);
            return new JsonField(JsonElement.ParseValue(ref reader));
        }
        catch (JsonException exception)
        {
            var cause = exception.Message.Split(" LineNumber:")[0];
            throw new RefusedException($"The body is not valid JSON, at line {exception.LineNumber + 1}, byte {exception.BytePositionInLine + 1}: {cause}");
        }
        catch (InvalidOperationException)
        {
            throw new RefusedException("The body is not valid JSON: a \\u escape gives half of a surrogate pair.");
        }
    }

    private static void Check(Utf8JsonReader reader, BindingLimits limits)
    {
        var values = 0;
        while (reader.Read())
        {
            if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray && reader.CurrentDepth >= limits.MaxDepth)
            {
                throw RefusedException.TooDeep(limits);
            }

            if (reader.TokenType is not (JsonTokenType.PropertyName or JsonTokenType.EndObject or JsonTokenType.EndArray) && ++values > limits.MaxJsonValues)
            {
                throw new RefusedException($"The JSON has more than {limits.MaxJsonValues} values, which is the limit.");
            }

            if (reader.ValueIsEscaped)
            {
                _ = reader.GetString();
            }
        }
    }
}
