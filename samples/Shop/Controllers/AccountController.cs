using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.RateLimiting;
using Shop.Hosting;

namespace Shop.Controllers;

public class AccountController(Users users) : ActionController
{
    [HttpGet]
    public Form<SignInForm> SignIn([FromQuery] string? next = null) => new();

    [HttpPost, EnableRateLimiting(SignInSetup.RateLimit)]
    public async Task<Reply<Form<SignInForm>>> SignInAsync(Form<SignInForm> form, [FromQuery] string? next = null)
    {
        if (form.IsValid)
        {
            if (users.Verify(form.Value.Name, form.Value.Password) is { } account)
            {
                return await WelcomeAsync(account, next);
            }

            form.Errors.Add(nameof(SignInForm.Password), "The name or the password is wrong.");
        }

        return (form, StatusCodes.Status422UnprocessableEntity);
    }

    [HttpGet]
    public Form<RegisterForm> Register([FromQuery] string? next = null) => new();

    [HttpPost, EnableRateLimiting(SignInSetup.RateLimit)]
    public async Task<Reply<Form<RegisterForm>>> RegisterAsync(Form<RegisterForm> form, [FromQuery] string? next = null)
    {
        if (form.IsValid)
        {
            if (users.Register(form.Value.Name, form.Value.Password) is { } account)
            {
                return await WelcomeAsync(account, next);
            }

            form.Errors.Add(nameof(RegisterForm.Name), "This name is taken.");
        }

        return (form, StatusCodes.Status422UnprocessableEntity);
    }

    [HttpPost]
    public async Task<Reply> SignOutAsync()
    {
        await HttpContext.SignOutAsync();
        Flash.Append("You are signed out.");
        return Redirect(Routes.Catalogue.Index());
    }

    private async Task<Reply> WelcomeAsync(Account account, string? next)
    {
        var identity = new ClaimsIdentity([new Claim(ClaimTypes.Name, account.Name)], CookieAuthenticationDefaults.AuthenticationScheme);
        if (account.IsStaff)
        {
            identity.AddClaim(new Claim(ClaimTypes.Role, Groups.Staff));
        }

        await HttpContext.SignInAsync(new ClaimsPrincipal(identity));
        Flash.Append($"Welcome, {account.Name}.");
        return RedirectLocal(next, Routes.Catalogue.Index());
    }
}
