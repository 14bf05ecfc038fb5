using CsCheck;

namespace Pipeline.Tests;

/// <summary>What holds for every store.</summary>
public abstract class FlashTests : IAsyncLifetime
{
    protected TestApp App { get; private set; } = null!;

    protected HttpClient Browser { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        App = await StartAsync();
        Browser = App.NewClient();
    }

    public async Task DisposeAsync()
    {
        Browser.Dispose();
        await App.DisposeAsync();
    }

    [Fact]
    public async Task Messages_last_until_they_are_read_once()
    {
        foreach (var url in new[] { "/note/add/%3Cb%3E/", "/jump/?to=/", "/note/add/second/", "/note/add/%3Cb%3E/", "/cart/" })
        {
            await Browser.AskAsync(url);
        }

        Assert.Equal("True", (await Browser.AskAsync("/note/peek/")).Body);
        Assert.Equal("""<main><p class="normal">&lt;b&gt;</p><p class="normal">second</p></main>""", (await Browser.AskAsync("/note/")).Html);
        Assert.Equal("False", (await Browser.AskAsync("/note/peek/")).Body);
    }

    [Fact]
    public async Task A_message_can_be_read_in_the_request_that_adds_it()
    {
        Assert.Equal("""<main><p class="error">now</p></main>""", (await Browser.AskAsync("/note/now/now/")).Html);
        Assert.Empty(await ReadAsync());
    }

    [Fact]
    public async Task An_error_is_added_to_what_is_waiting()
    {
        await ChangeAsync(flash => flash.Append("same"));
        await ChangeAsync(flash => flash.Error("same"));

        Assert.Equal([("same", "normal", false), ("same", "error", true)], (await ReadAsync()).Select(message => (message.Text, message.Kind, message.IsError)));
    }

    [Fact]
    public async Task Set_replaces_and_clear_drops_what_is_waiting()
    {
        await ChangeAsync(flash => flash.Append("old"));
        await ChangeAsync(flash => flash.Set("new", "info"));
        Assert.Equal([new FlashMessage("new", "info")], await ReadAsync());

        await ChangeAsync(flash => flash.Append("old"));
        await ChangeAsync(flash => flash.Clear());
        Assert.Empty(await ReadAsync());
    }

    [Theory]
    [InlineData("GET", "/note/?fail")]
    [InlineData("HEAD", "/note/")]
    public async Task A_page_that_nobody_sees_takes_no_messages(string method, string url)
    {
        await ChangeAsync(flash => flash.Append("kept"));
        await Answer.ReadAsync(Browser.SendAsync(new HttpRequestMessage(new HttpMethod(method), url)));

        Assert.Equal("kept", Assert.Single(await ReadAsync()).Text);
    }

    [Theory]
    [InlineData("a", 8182)]
    [InlineData("ů", 2560)]
    [InlineData("茶", 1707)]
    [InlineData("😀", 1280)]
    public async Task A_message_of_five_kilobytes_or_more_arrives_whole(string letter, int count)
    {
        var text = string.Concat(Enumerable.Repeat(letter, count));
        await ChangeAsync(flash => flash.Append(text));

        Assert.Equal(text, Assert.Single(await ReadAsync()).Text);
    }

    [Fact]
    public async Task Past_the_limit_append_throws_and_keeps_the_rest()
    {
        await ChangeAsync(flash => flash.Append("kept"));

        Assert.Contains("the limit is 8192", (await ChangeAsync(flash => flash.Append(new string('a', 8183)))).Escaped);
        Assert.Equal("kept", Assert.Single(await ReadAsync()).Text);
    }

    [Fact]
    public async Task Unread_messages_give_way_oldest_first_before_the_cookies_pass_eight_kilobytes()
    {
        var texts = Enumerable.Range(0, 150).Select(number => $"{number}: {new string('x', 80)}").ToList();
        foreach (var text in texts)
        {
            var answer = await ChangeAsync(flash => flash.Append(text));

            Assert.Equal(204, answer.Status);
            Assert.InRange(answer.Cookies.Length, 0, 7400);
        }

        var kept = (await ReadAsync()).Select(message => message.Text).ToList();
        Assert.InRange(kept.Count, 50, 149);
        Assert.Equal(texts.TakeLast(kept.Count), kept);
    }

    [Theory]
    [InlineData("Sec-Purpose", "prefetch")]
    [InlineData("Sec-Purpose", "prefetch;prerender")]
    [InlineData("X-Sec-Purpose", "prefetch")]
    public async Task A_prefetch_neither_shows_nor_uses_up_what_is_waiting(string header, string value)
    {
        await Browser.AskAsync("/note/add/first/");
        Browser.DefaultRequestHeaders.Add(header, value);
        var prefetched = await Browser.AskAsync("/note/");
        await Browser.AskAsync("/note/add/second/");
        Browser.DefaultRequestHeaders.Remove(header);

        Assert.DoesNotContain("first", prefetched.Body);
        Assert.Equal("first|second", (await Browser.AskAsync("/note/read/")).Body);
    }

    [Fact]
    public async Task A_message_that_could_not_be_stored_is_refused() =>
        Assert.Equal("started: Flash messages cannot change after the response has started.", (await Browser.AskAsync("/note/late/")).Body);

    [Theory]
    [InlineData("/cart/")]
    [InlineData("/note/")]
    public async Task No_message_sets_no_cookie(string url) => Assert.Null((await Browser.AskAsync(url))["Set-Cookie"]);

    [Fact]
    public async Task Any_messages_within_the_limit_come_back_equal()
    {
        var texts = Gen.OneOf(Samples.Text, Gen.String[Gen.Char['\0', '\uFFFF'], 0, 500]);
        foreach (var messages in Gen.Select(texts, Samples.Text, (text, kind) => new FlashMessage(text, kind)).List[0, 5].Take(200))
        {
            Assert.Null((await ChangeAsync(flash => messages.ForEach(message => flash.Append(message.Text, message.Kind)))).Escaped);
            Assert.Equal(messages.Distinct(), await ReadAsync());
        }
    }

    protected abstract Task<TestApp> StartAsync();

    protected Task<Answer> ChangeAsync(Action<FlashMessages> change)
    {
        App.App.Services.GetRequiredService<Handed<Action<FlashMessages>>>().Value = change;
        return Browser.AskAsync("/note/change/");
    }

    protected async Task<IReadOnlyList<FlashMessage>> ReadAsync()
    {
        IReadOnlyList<FlashMessage> messages = [];
        Assert.Equal(204, (await ChangeAsync(flash => messages = flash.GetAndClear())).Status);
        return messages;
    }
}
