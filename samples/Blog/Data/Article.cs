using System.ComponentModel.DataAnnotations;

namespace Blog.Data;

// A request can set only these members, whatever else it sends.
[Bind(nameof(Title), nameof(CategoryId), nameof(Body), nameof(Version))]
public class Article : IAuthored
{
    public int Id { get; set; }

    // A mail's subject and a feed cannot hold control characters.
    [Required, StringLength(100), RegularExpression(@"[^\p{Cc}\p{Cn}]*", ErrorMessage = "The title must be one line of text.")]
    public string Title { get; set; } = "";

    [Required, Display(Name = "Category")]
    public int CategoryId { get; set; }

    [Required, StringLength(20_000), DataType(DataType.MultilineText), Display(Name = "Text")]
    public string Body { get; set; } = "";

    [ConcurrencyCheck, HiddenInput]
    public int Version { get; set; }

    public DateTime Created { get; set; } = DateTime.UtcNow;

    public string AuthorId { get; set; } = "";

    public Member Author { get; set; } = null!;

    public Category Category { get; set; } = null!;

    public List<Comment> Comments { get; } = [];
}
