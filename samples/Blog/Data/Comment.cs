using System.ComponentModel.DataAnnotations;

namespace Blog.Data;

[Bind(nameof(Body))]
public class Comment : IAuthored
{
    public int Id { get; set; }

    [Required, StringLength(1000), Display(Name = "Comment", Prompt = "What do you think?")]
    public string Body { get; set; } = "";

    public DateTime Created { get; set; } = DateTime.UtcNow;

    public int ArticleId { get; set; }

    public string AuthorId { get; set; } = "";

    public Member Author { get; set; } = null!;
}
