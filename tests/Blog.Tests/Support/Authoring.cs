namespace Blog.Tests.Support;

/// <summary>What a visitor does in the blog.</summary>
internal static class Authoring
{
    /// <summary>Publishes an article, and gives its id.</summary>
    public static async Task<int> PublishAsync(this Visitor author, string title = "A title", params string[] fields)
    {
        var answer = await author.PostAsync("/articles/", [$"title={title}", "categoryId=1", "body=A text", .. fields]);
        var url = answer.Location ?? answer.Attributes(".actions a", "href")[0];
        return int.Parse(url.Split('/')[2], provider: null);
    }

    public static Task<Answer> UpdateAsync(this Visitor author, int id, params string[] fields) =>
        author.PostAsync($"/articles/{id}/?_method=PUT", ["title=Changed", "categoryId=2", "body=Another text", "version=0", .. fields]);

    public static Task<Answer> CommentAsync(this Visitor reader, int id, params string[] fields) =>
        reader.PostAsync($"/articles/{id}/comments/", fields);

    public static Task<Answer> JoinAsync(this Visitor visitor, string name, params string[] fields) =>
        visitor.PostAsync("/account/register/", [$"name={name}", $"email={name}@example.com", "password=a long password", .. fields]);

    public static Visitor With(this Visitor visitor, string header, string value)
    {
        visitor.Client.DefaultRequestHeaders.Add(header, value);
        return visitor;
    }
}
