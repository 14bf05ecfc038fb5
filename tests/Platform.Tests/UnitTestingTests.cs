using Microsoft.AspNetCore.Mvc;

namespace Platform.Tests;

public class TodoController(List<string> todos) : ActionController
{
    [JsonAction]
    public string? Show(int id) => todos.ElementAtOrDefault(id);

    [HttpPost, JsonAction]
    public Reply<string> Add(Form<Note> form)
    {
        if (!form.IsValid)
        {
            return ("Not saved.", 422);
        }

        todos.Add(form.Value.Text);
        Flash.Append("Saved.");
        return Redirect(Routes.Todo.Show(todos.Count - 1));
    }
}

/// <summary>The examples of docs/testing.md: a controller is a class, and needs no server.</summary>
public class UnitTestingTests
{
    [Fact]
    public void A_model_is_simply_returned() => Assert.Equal("tea", new TodoController(["tea"]).Show(0));

    [Fact]
    public void Adding_saves_tells_the_user_and_redirects()
    {
        List<string> todos = [];
        var controller = new TodoController(todos) { HttpContext = new DefaultHttpContext() };

        var reply = controller.Add(new Form<Note>(new Note("tea")));

        Assert.Equal(["tea"], todos);
        Assert.Equal(Routes.Todo.Show(0), reply.Location);
        Assert.Equal("Saved.", Assert.Single(controller.Flash.GetAndClear()).Text);
    }

    [Fact]
    public void A_form_with_an_error_is_refused()
    {
        var form = new Form<Note>(new Note(""));
        form.Errors.Add("Text", "Required.");

        var reply = new TodoController([]).Add(form);

        Assert.Equal((422, "Not saved."), (reply.StatusCode, reply.Model));
    }

    [Fact]
    public void A_missing_context_is_explained() =>
        Assert.Contains("DefaultHttpContext", Assert.Throws<InvalidOperationException>(() => new TodoController([]).Flash).Message, StringComparison.Ordinal);
}
