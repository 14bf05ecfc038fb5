namespace Pipeline.Tests;

public class SessionFlashTests : FlashTests
{
    [Fact]
    public async Task Only_the_sessions_cookie_is_set() =>
        Assert.StartsWith(".AspNetCore.Session=", Assert.Single((await Browser.AskAsync("/note/add/hi/")).Headers["Set-Cookie"]));

    [Fact]
    public async Task A_missing_session_names_the_calls_that_add_it()
    {
        await using var app = await NoteController.StartAsync(services => services.AddUrlFramework(options => options.Flash.UseSession = true));

        Assert.Contains("AddSession() and app.UseSession()", (await app.AskAsync("/note/add/hi/")).Escaped);
    }

    protected override Task<TestApp> StartAsync() => NoteController.StartAsync(
        services => services.AddDistributedMemoryCache().AddSession().AddUrlFramework(options => options.Flash.UseSession = true),
        app => app.UseSession());
}
