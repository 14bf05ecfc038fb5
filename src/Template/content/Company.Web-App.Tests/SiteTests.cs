using System.Net;
using Microsoft.AspNetCore.Mvc.Testing;

namespace Company.Web_App.Tests;

/// <summary>Runs the whole app in memory. The URLs come from <c>Routes</c>, so the tests follow when they change.</summary>
public class SiteTests(WebApplicationFactory<Program> app) : IClassFixture<WebApplicationFactory<Program>>
{
    private readonly HttpClient _client = app.CreateClient();

    [Fact]
    public async Task The_home_page_links_to_the_form()
    {
        var page = await _client.GetStringAsync(Routes.Home.Index());

        Assert.Contains(Routes.Guest.Sign(), page);
    }

    [Fact]
    public async Task A_guest_who_signs_is_thanked_and_listed()
    {
        using var response = await SignAsync("Ana", stars: "5");
        var page = await response.Content.ReadAsStringAsync();

        Assert.Contains("Thank you, Ana.", page);
        Assert.Contains("<strong>Ana</strong>", page);
    }

    [Fact]
    public async Task A_wrong_field_comes_back_with_its_message()
    {
        using var response = await SignAsync("Ben", stars: "9");

        Assert.Equal(HttpStatusCode.UnprocessableEntity, response.StatusCode);
        Assert.Contains("between 1 and 5", await response.Content.ReadAsStringAsync());
    }

    private Task<HttpResponseMessage> SignAsync(string name, string stars) =>
        _client.PostAsync(Routes.Guest.Sign(), new FormUrlEncodedContent([new("name", name), new("stars", stars)]));
}
