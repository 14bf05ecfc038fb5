using System.Buffers.Text;
using Microsoft.AspNetCore.DataProtection;

namespace Pipeline.Tests;

/// <summary>Cookies outlive a deployment, so what one version of the runtime writes, the next must read.</summary>
public class StoredFlashTests
{
    private const string Version1 = "01" + "066E6F726D616C" + "026869" + "056572726F72" + "04EF02B68602BDB00380BC03";

    private static readonly FlashMessage[] s_messages = [new("hi", "normal"), new("ů茶😀", "error")];

    [Fact]
    public async Task Version_1_is_written()
    {
        await using var app = await NoteController.StartAsync();
        app.App.Services.GetRequiredService<Handed<Action<FlashMessages>>>().Value = flash => Array.ForEach(s_messages, message => flash.Append(message.Text, message.Kind));

        var value = (await app.AskAsync("/note/change/")).Cookies["Cookie: uf.flash=".Length..];

        Assert.Equal(Version1, Convert.ToHexString(Protector(app).Unprotect(Base64Url.DecodeFromChars(value))));
    }

    [Fact]
    public async Task Version_1_is_read() => Assert.Equal(s_messages, await ReadAsync(Version1));

    [Theory]
    [InlineData("")]
    [InlineData("02066E6F726D616C026869")]
    [InlineData("01066E6F726D616C0268")]
    [InlineData("01FFFFFFFF07")]
    [InlineData("01FFFFFFFFFF")]
    public async Task Another_version_or_a_malformed_payload_reads_as_empty(string payload) => Assert.Empty(await ReadAsync(payload));

    private static IDataProtector Protector(TestApp app) => app.App.Services.GetDataProtector("UrlFramework.Flash");

    private static async Task<IReadOnlyList<FlashMessage>> ReadAsync(string payload)
    {
        await using var app = await NoteController.StartAsync();
        IReadOnlyList<FlashMessage> messages = [];
        app.App.Services.GetRequiredService<Handed<Action<FlashMessages>>>().Value = flash => messages = flash.GetAndClear();

        await app.TextAsync("/note/change/", "Cookie: uf.flash=" + Base64Url.EncodeToString(Protector(app).Protect(Convert.FromHexString(payload))));
        return messages;
    }
}
