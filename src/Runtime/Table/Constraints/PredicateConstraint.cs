namespace UrlFramework.Table;

/// <summary>A constraint that is one test of the text.</summary>
internal sealed class PredicateConstraint(Func<string, bool> accepts) : TextConstraint
{
    public override bool Accepts(string text) => accepts(text);
}
