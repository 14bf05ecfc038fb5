namespace Recipes.Tests;

public record Booking(string Name, DayOfWeek Day, bool IsPaid, int RoomId);

public class BootstrapTests
{
    [Fact]
    public async Task Each_control_gets_its_class_and_one_that_failed_is_marked()
    {
        await using var site = await TestApp.StartAsync(app => app.MapUrlFramework());
        Form<Booking> form = new(new Booking("Ana", DayOfWeek.Friday, IsPaid: true, RoomId: 7));
        form.Errors.Add(nameof(Booking.Name), "Taken");

        var page = await site.App.Services.GetRequiredService<ITemplateRenderer>().RenderAsync("booking/form", form);

        Assert.Matches("""<input class="form-control is-invalid"[^>]*name="name"[^>]*>\s*<div class="invalid-feedback"[^>]*>Taken<""", page);
        Assert.Matches("""<select class="form-select" name="day".*value="Friday" selected>""", page);
        Assert.Matches("""<input class="form-check-input" type="checkbox" name="isPaid"[^>]* checked>""", page);
        Assert.Matches("""<select class="form-select" name="roomId"[^>]*><option selected value="7">Attic<""", page);
    }
}
