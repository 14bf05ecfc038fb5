namespace Binding.Tests.Example;

public record Signup(
    [Required, EmailAddress] string Email,
    [Range(1, 8)] int Seats,
    DateOnly? Arrival,
    bool Newsletter);

public class SignupController(Members members) : ActionController
{
    [HttpGet]
    public Form<Signup> Index() => new();

    [HttpPost]
    public Reply<Form<Signup>> Index(Form<Signup> form)
    {
        if (form.IsValid && !members.TryAdd(form.Value))
        {
            form.Errors.Add(nameof(Signup.Email), "That address is already signed up.");
        }

        if (!form.IsValid)
        {
            return (form, 422);
        }

        Flash.Append($"Signed up {form.Value.Email}.");
        return Redirect(Routes.Signup.Index());
    }
}
