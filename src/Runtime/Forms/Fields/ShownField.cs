using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>A place in a form, as a field that a page shows.</summary>
internal sealed class ShownField(FormNode node) : FormField(node)
{
    public override string Name => Node.Name;

    [AllowNull]
    public override string Text
    {
        get => Node.Text;
        set => Node.Replace(HasMany ? value?.Split(',', StringSplitOptions.RemoveEmptyEntries) ?? [] : [value ?? ""]);
    }

    public override IReadOnlyList<string> Errors
    {
        get
        {
            // The items of a repeated field have no element of their own to show their messages.
            var hasItemErrors = Node is { Shape: ListShape { Item: Codec or FileShape }, Sent: not null } && Node.Rows.Any(HasErrors);
            return hasItemErrors ? [.. Node.Rows.Prepend(Node).SelectMany(static place => place.Errors).Distinct()] : Node.Errors;
        }
    }

    private static bool HasErrors(FormNode row) => row.Errors.Count > 0;
}
