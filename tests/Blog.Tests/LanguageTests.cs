namespace Blog.Tests;

public class LanguageTests(BlogFactory blog) : IClassFixture<BlogFactory>
{
    [Fact]
    public async Task A_chosen_language_wins_over_that_of_the_browser()
    {
        var visitor = blog.NewVisitor().With("Accept-Language", "en");
        var page = await visitor.PostAsync("/language/", "language=de", "next=/articles/?order=Oldest");
        Assert.Equal(["de"], page.Attributes("html", "lang"));
        Assert.Equal(("Artikel", "Älteste"), (page.Text("h1"), page.Text("#order [selected]")));
        Assert.Equal("Diese Seite gibt es nicht", (await visitor.GetAsync("/nowhere/")).Text("h1"));
        Assert.Equal(400, (await visitor.PostAsync("/language/", "language=xx")).Status);
    }

    [Fact]
    public async Task Labels_and_messages_are_translated()
    {
        var reader = (await blog.SignInAsync("reader")).With("Accept-Language", "de-AT");
        var answer = await reader.PostAsync("/articles/", $"title={new string('a', 101)}", "categoryId=", "body=");
        Assert.Equal(["Titel", "Kategorie", "Text"], answer.Texts("label"));
        Assert.Equal(
            [
                "Das Feld Titel darf höchstens 100 Zeichen haben.",
                "Das Feld Kategorie muss ausgefüllt werden.",
                "Das Feld Text muss ausgefüllt werden.",
            ],
            answer.Texts("[role=alert] li"));
    }
}
