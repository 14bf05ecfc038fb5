using Microsoft.AspNetCore.DataProtection;

namespace Pipeline.Tests;

public class NoteController(Handed<Action<FlashMessages>>? change = null) : ActionController
{
    /// <summary>An app whose keys are in memory.</summary>
    public static Task<TestApp> StartAsync(Action<IServiceCollection>? services = null, Action<WebApplication>? use = null) => Served.StartAsync(
        all =>
        {
            all.AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider()).AddSingleton(new Handed<Action<FlashMessages>>());
            services?.Invoke(all);
        },
        use);

    public void Index()
    {
    }

    public Reply Add(string text)
    {
        Flash.Append(text);
        return Redirect(Routes.Note.Index());
    }

    public Reply Change()
    {
        change!.Value(Flash);
        return Status(204);
    }

    public Reply Now(string text)
    {
        Flash.Error(text);
        return Render(null, "note/index");
    }

    public string Peek() => $"{Flash.HasMessages}";

    public string Read() => string.Join('|', Flash.GetAndClear());

    public async Task<Reply> Late()
    {
        await Response.WriteAsync("started: ");
        await Response.WriteAsync(Record.Exception(() => Flash.Append("late"))!.Message);
        return Reply.From(Results.Empty);
    }
}
