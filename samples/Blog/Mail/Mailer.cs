using System.Globalization;
using System.Net.Mail;
using System.Text;
using Microsoft.Extensions.Options;

namespace Blog.Mail;

/// <summary>Renders each notice outside any request, and writes it to the pickup folder.</summary>
public sealed partial class Mailer(
    Outbox outbox,
    ITemplateRenderer templates,
    IStringLocalizer<Texts> texts,
    IOptions<MailOptions> options,
    ILogger<Mailer> logger) : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        await foreach (var notice in outbox.ReadAllAsync(stoppingToken))
        {
            try
            {
                await SendAsync(notice, options.Value);
            }
            catch (Exception exception)
            {
                // An exception that left this method would stop the whole app.
                LogFailure(logger, exception, notice.Article.Id);
            }
        }
    }

    private async Task SendAsync(CommentNotice notice, MailOptions mail)
    {
        var author = notice.Article.Author;
        CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(author.Language);
        var text = await templates.RenderTextAsync("mail/comment_text", notice, baseUrl: mail.SiteUrl);
        var html = await templates.RenderAsync("mail/comment", notice, baseUrl: mail.SiteUrl);
        using var message = new MailMessage(new MailAddress(mail.From), new MailAddress(author.Email!))
        {
            Subject = texts["New comment on “{0}”", notice.Article.Title],
            Body = text,
            AlternateViews = { AlternateView.CreateAlternateViewFromString(html, Encoding.UTF8, "text/html") },
        };
        using var client = new SmtpClient
        {
            DeliveryMethod = SmtpDeliveryMethod.SpecifiedPickupDirectory,
            PickupDirectoryLocation = Directory.CreateDirectory(mail.PickupFolder).FullName,
        };
        await client.SendMailAsync(message);
    }

    [LoggerMessage(LogLevel.Error, "The mail about article {ArticleId} could not be written.")]
    private static partial void LogFailure(ILogger logger, Exception exception, int articleId);
}
