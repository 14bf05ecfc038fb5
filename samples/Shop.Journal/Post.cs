namespace Shop.Journal;

public sealed record Post(string Slug, string Title, string Summary, string Text)
{
    public static IReadOnlyList<Post> All { get; } =
    [
        new(
            "water",
            "Mind the water",
            "Most bitter green tea was only scalded.",
            "Boiling water suits black tea and herbs. For green tea, let the kettle stand for five minutes first, and pour the tea off after two."),
        new(
            "second-cup",
            "The second cup",
            "Whole leaves have more than one pot in them.",
            "Leave the leaves in the pot and pour again. They have opened by now, so the second cup needs half the time, and is often the better one."),
        new(
            "keeping",
            "Keeping tea",
            "Dark, dry, and far from the spices.",
            "Tea takes on the smell of whatever stands beside it. Keep it in a tin with a tight lid, and buy no more than you drink in a season."),
    ];
}
