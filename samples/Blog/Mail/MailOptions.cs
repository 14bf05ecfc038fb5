namespace Blog.Mail;

public class MailOptions
{
    public required string From { get; set; }

    /// <summary>Where the links in a mail lead. A request's own host will not do, because the client chooses it.</summary>
    public required Uri SiteUrl { get; set; }

    /// <summary>Where each mail is written, as an .eml file.</summary>
    public required string PickupFolder { get; set; }
}
