namespace UrlFramework.Flash;

/// <summary>
/// The stored form of flash messages. Version 1 is the byte 1, then each message's kind and text. A string is its length
/// and then each UTF-16 code unit, all as 7-bit encoded integers, so any .NET string comes back unchanged.
/// </summary>
internal static class FlashFormat
{
    /// <summary>The largest payload. With encryption and Base64 it is 11 KB of cookies, a third of what Kestrel takes in headers.</summary>
    public const int MaxBytes = 8192;

    private const byte Version = 1;

    public static byte[] Write(ReadOnlySpan<FlashMessage> messages)
    {
        var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(Version);
        foreach (var message in messages)
        {
            WriteText(writer, message.Kind);
            WriteText(writer, message.Text);
        }

        return stream.ToArray();
    }

    /// <summary>The newest messages that fit in a number of bytes, and always the last one; null if there are none.</summary>
    public static byte[]? WriteNewest(ReadOnlySpan<FlashMessage> messages, int capacity)
    {
        if (messages.IsEmpty)
        {
            return null;
        }

        var first = messages.Length - 1;
        var size = Write(messages[first..]).Length;
        while (first > 0)
        {
            size += Write(messages.Slice(first - 1, 1)).Length - sizeof(byte);
            if (size > capacity)
            {
                break;
            }

            first--;
        }

        return Write(messages[first..]);
    }

    /// <summary>The messages, or none if the payload is missing, damaged or of an unknown version.</summary>
    public static List<FlashMessage> Read(byte[]? payload)
    {
        List<FlashMessage> messages = [];
        if (payload is not [Version, ..])
        {
            return messages;
        }

        using var reader = new BinaryReader(new MemoryStream(payload, 1, payload.Length - 1));
        try
        {
            while (reader.BaseStream.Position < reader.BaseStream.Length)
            {
                var kind = ReadText(reader);
                messages.Add(new FlashMessage(ReadText(reader), kind));
            }

            return messages;
        }
        catch (Exception exception) when (exception is EndOfStreamException or FormatException)
        {
            return [];
        }
    }

    private static void WriteText(BinaryWriter writer, string text)
    {
        writer.Write7BitEncodedInt(text.Length);
        foreach (var unit in text)
        {
            writer.Write7BitEncodedInt(unit);
        }
    }

    private static string ReadText(BinaryReader reader)
    {
        var length = reader.Read7BitEncodedInt();
        return (uint)length > MaxBytes ? throw new FormatException() : string.Create(length, reader, static (text, source) =>
        {
            foreach (ref var unit in text)
            {
                unit = (char)source.Read7BitEncodedInt();
            }
        });
    }
}
