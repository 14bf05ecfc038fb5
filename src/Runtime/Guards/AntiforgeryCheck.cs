using Microsoft.AspNetCore.Antiforgery;
using UrlFramework.Http;

namespace UrlFramework.Guards;

/// <summary>
/// Enforces <c>[RequireAntiforgeryToken]</c>. The platform's middleware only records a verdict, and skips DELETE. As the
/// last antiforgery metadata of an endpoint, this takes the job over from it.
/// </summary>
internal sealed class AntiforgeryCheck : IAntiforgeryMetadata
{
    public bool RequiresValidation => false;

    public static void TakeOver(IList<object> metadata)
    {
        if (metadata.OfType<IAntiforgeryMetadata>().LastOrDefault() is { RequiresValidation: true })
        {
            metadata.Add(new AntiforgeryCheck());
        }
    }

    public static async ValueTask<bool> AdmitAsync(HttpContext context)
    {
        var antiforgery = context.RequestServices.GetService<IAntiforgery>()
            ?? throw new InvalidOperationException("[RequireAntiforgeryToken] needs builder.Services.AddAntiforgery().");
        try
        {
            await antiforgery.ValidateRequestAsync(context);
            return true;
        }
        catch (Exception exception)
            when (exception is AntiforgeryValidationException or OperationCanceledException or NotSupportedException)
        {
            Connection.AbortIfReset(context, exception.InnerException);

            // A form that could not be read may well have had a good token.
            var problem = exception.InnerException is BadHttpRequestException unread
                ? new Problem(unread.StatusCode, unread.Message)
                : new Problem(StatusCodes.Status400BadRequest, "The antiforgery token is missing or not valid. Load the form again.");
            await problem.ExecuteAsync(context);
            return false;
        }
    }
}
