using System.Globalization;
using Microsoft.AspNetCore.Identity;

namespace Blog.Controllers;

public class AccountController(SignInManager<Member> signIn, IStringLocalizer<Texts> texts) : ActionController
{
    [HttpGet]
    public Form<Credentials> SignIn([FromQuery] string? next = null) => new();

    [HttpPost]
    public async Task<Reply<Form<Credentials>>> SignIn(Form<Credentials> form, [FromQuery] string? next = null)
    {
        if (!form.IsValid)
        {
            return (form, 422);
        }

        var result = await signIn.PasswordSignInAsync(form.Value.Name, form.Value.Password, isPersistent: false, lockoutOnFailure: true);
        if (result.Succeeded)
        {
            return RedirectLocal(next, Routes.Home.Index());
        }

        form.Errors.Add("", texts[result.IsLockedOut ? "Too many attempts. Wait five minutes." : "The name or the password is wrong."]);
        return (form, 422);
    }

    [HttpGet]
    public Form<Registration> Register() => new();

    [HttpPost]
    public async Task<Reply<Form<Registration>>> Register(Form<Registration> form)
    {
        if (!form.IsValid)
        {
            return (form, 422);
        }

        var member = new Member { UserName = form.Value.Name, Email = form.Value.Email, Language = CultureInfo.CurrentUICulture.Name };
        var result = await signIn.UserManager.CreateAsync(member, form.Value.Password);
        if (result.Succeeded)
        {
            await signIn.SignInAsync(member, isPersistent: false);
            Flash.Append(texts["Welcome, {0}.", member.UserName]);
            return Redirect(Routes.Home.Index());
        }

        foreach (var error in result.Errors)
        {
            if (error.Code == nameof(IdentityErrorDescriber.DuplicateUserName))
            {
                form.Errors.Add(nameof(Registration.Name), texts["This name is taken."]);
            }
            else
            {
                form.Errors.Add("", error.Description);
            }
        }

        return (form, 422);
    }

    [HttpPost]
    public async Task<Reply> SignOut()
    {
        await signIn.SignOutAsync();
        return Redirect(Routes.Home.Index());
    }
}
