using System.Threading.Channels;

namespace Blog.Mail;

/// <summary>Tells an article's author about a comment.</summary>
public record CommentNotice(Article Article, string? Commenter, string Text);

/// <summary>The mail that waits for the <see cref="Mailer"/>. It is kept in memory, so it is lost if the app stops.</summary>
public sealed class Outbox
{
    private readonly Channel<CommentNotice> _waiting = Channel.CreateBounded<CommentNotice>(100);

    public ValueTask AddAsync(CommentNotice notice) => _waiting.Writer.WriteAsync(notice);

    public IAsyncEnumerable<CommentNotice> ReadAllAsync(CancellationToken stopping) => _waiting.Reader.ReadAllAsync(stopping);
}
