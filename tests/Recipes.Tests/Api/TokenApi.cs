using System.Text;
using Microsoft.IdentityModel.Tokens;

namespace Recipes.Tests.Api;

/// <summary>The two halves of the API's <c>Program.cs</c>.</summary>
internal static class TokenApi
{
    public static void AddServices(WebApplicationBuilder builder)
    {
        builder.Services.AddSingleton<Notes>();
        builder.Services.AddOpenApi();

        builder.Services.AddUrlFramework();
        builder.Services.AddCors(cors => cors.AddDefaultPolicy(policy => policy.AllowAnyOrigin().AllowAnyHeader().AllowAnyMethod()));
        builder.Services.AddAuthentication().AddJwtBearer(jwt => jwt.TokenValidationParameters = new()
        {
            ValidIssuer = "notes",
            ValidAudience = "notes",
            IssuerSigningKey = new SymmetricSecurityKey(Encoding.UTF8.GetBytes(builder.Configuration["TokenKey"]!)),
        });

        builder.Services.AddProblemDetails(problems => problems.CustomizeProblemDetails = context =>
        {
            if (context.ProblemDetails is HttpValidationProblemDetails invalid)
            {
                invalid.Status = context.HttpContext.Response.StatusCode = 422;
                invalid.Type = "https://tools.ietf.org/html/rfc9110#section-15.5.21";
            }
        });
    }

    public static void Map(WebApplication app)
    {
        // Without this, a client that does not ask for JSON gets its errors as a page or as plain text.
        app.Use((context, next) =>
        {
            context.Request.Headers.Accept = "application/json";
            return next(context);
        });
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseCors();
        app.UseAuthentication();
        app.MapUrlFramework().ProducesValidationProblem(422);

        app.MapOpenApi();
    }
}
