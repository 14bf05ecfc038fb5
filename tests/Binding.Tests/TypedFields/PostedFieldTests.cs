using System.Text;
using Microsoft.Extensions.Localization;

namespace Binding.Tests.TypedFields;

/// <summary>The fields of forms that a request gave.</summary>
public sealed class PostedFieldTests : IAsyncLifetime
{
    private readonly Posted _posted = new();
    private TestApp _app = null!;

    public async Task InitializeAsync() =>
        _app = await TestApp.StartAsync(app => app.MapUrlFramework(), builder => builder.Services.AddSingleton(_posted));

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Fact]
    public async Task Bad_text_comes_back_as_typed_with_its_error()
    {
        var f = (await PostAsync("title=Up&ticket_price=4,5&studio[floors]=x&inStock=true&inStock=false")).Fields;

        Assert.Equal(["Up", "4,5", "x", "true"], [f.Title.Text, f.TicketPrice.Text, f.Studio.Floors.Text, f.InStock.Text]);
        Assert.Equal([0, 1, 1], [f.Title.Errors.Count, f.TicketPrice.Errors.Count, f.Studio.Floors.Errors.Count]);
    }

    [Theory]
    [InlineData("roles[7].actor=Bo&roles[2].actor=Ada&roles[2].scenes=x", "2", "7")]
    [InlineData("roles.Index=z&roles.Index=a&roles[a].actor=Bo&roles[z].actor=Ada&roles[z].scenes=x", "z", "a")]
    public async Task Rows_keep_the_keys_that_they_were_sent_with(string rows, string first, string second)
    {
        var roles = (await PostAsync("title=Up&" + rows)).Fields.Roles;

        Assert.Equal(
            [($"roles[{first}].actor", "Ada", "x", 1), ($"roles[{second}].actor", "Bo", "1", 0)],
            roles.Select(role => (role.Actor.Name, role.Actor.Text, role.Scenes.Text, role.Scenes.Errors.Count)));
        Assert.Equal(("roles.Index", second), (roles[1].ToIndexField().Name, roles[1].ToIndexField().Text));
    }

    [Fact]
    public async Task A_repeated_field_shows_the_errors_of_its_items()
    {
        var tags = (await PostAsync("title=Up&tag_list[0]=1&tag_list[1]=x")).Fields.Tags;

        Assert.Equal("1,x", tags.Text);
        Assert.Single(tags.Errors);
    }

    [Fact]
    public async Task An_action_can_replace_a_text_and_add_errors()
    {
        var form = await PostAsync("title=Up&version=AQ==");

        form.Fields.Version.Text = "Ag==";
        form.Errors.Add(nameof(Picture.Roles), "Cast someone.");

        Assert.Equal(("Ag==", "Ag=="), (form.Fields.Version.Text, form.Raw["version"]));
        Assert.Equal([1], form.Value.Version);
        Assert.Equal(["Cast someone."], form.Fields.Roles.ToFormField().Errors);
    }

    [Fact]
    public async Task Labels_are_in_the_words_of_the_app_that_is_serving()
    {
        await using var translated = await TestApp.StartAsync(
            app => app.MapUrlFramework(),
            builder => builder.Services.AddSingleton(_posted).AddUrlFramework(options => options.Localizer = _ => new Shouting()));

        Assert.Equal("TICKET PRICE", await translated.TextAsync("/picture/label/"));
        Assert.Equal("Ticket price", await _app.TextAsync("/picture/label/"));
    }

    private async Task<Form<Picture>> PostAsync(string body)
    {
        using var content = new StringContent(body, Encoding.UTF8, "application/x-www-form-urlencoded");
        using var response = await _app.SendAsync("POST", "/picture/edit/", content);
        response.EnsureSuccessStatusCode();
        return _posted.Form;
    }

    private sealed class Shouting : IStringLocalizer
    {
        public LocalizedString this[string name] => new(name, name.ToUpperInvariant());

        public LocalizedString this[string name, params object[] arguments] => this[name];

        public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => [];
    }
}
