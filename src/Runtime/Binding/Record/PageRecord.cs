using System.Text;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>
/// What a posted form says that it showed of one input. It tells "off" and "emptied" from "not on the page" and "disabled". The
/// client writes it, so it decides nothing that the client could not decide by sending a field or leaving one out.
/// </summary>
internal sealed class PageRecord
{
    public ShownPlace Root { get; } = new();

    /// <summary>Whether it covers the whole form. A fragment that a script has added has notes only about itself.</summary>
    public bool IsWhole { get; private set; }

    /// <summary>Reads what the notes of a form say of one input.</summary>
    /// <param name="notes">The notes.</param>
    /// <param name="input">The input.</param>
    /// <param name="isNamed">Whether the names of the input's fields start with its own.</param>
    public static PageRecord Of(Field notes, Member input, bool isNamed)
    {
        var record = new PageRecord();
        foreach (var note in notes)
        {
            if (Ascii.Equals(note.Value, PageNotes.Form))
            {
                record.IsWhole = true;
                continue;
            }

            var name = Encoding.UTF8.GetString(note.Name[..^PageNotes.Utf8Suffix.Length]);
            if (StartOfPath(name, input, isNamed) is { } start)
            {
                record.Add(input.Shape, name, start, note.Text);
            }
        }

        return record;
    }

    /// <summary>Where a name goes on after the input's own; null if it is another input's.</summary>
    private static int? StartOfPath(string name, Member input, bool isNamed)
    {
        var afterPrefix = name is ['[', ..] ? null : FieldPaths.EndOf(input.Key, name, 0);
        if (isNamed)
        {
            return afterPrefix;
        }

        // With every box off, the form has no field that would have shown the prefix.
        var isMember = (input.Shape as ModelShape)?.Find(input.Key) is not null;
        return isMember ? 0 : afterPrefix ?? 0;
    }

    private void Add(Shape shape, string name, int position, string note)
    {
        var place = Root;
        ShownPlace? collection = null;
        foreach (var (member, step, inner) in FieldPaths.Follow(shape, name, position))
        {
            if (inner is null || member is { IsBound: false } || member?.Is(MemberRules.InQuery) == true)
            {
                return;
            }

            (collection, place, shape) = (member is null ? place : null, place.Enter(step), inner);
        }

        var (word, parts) = PageNotes.Read(note);
        place.Add(word, parts, shape);

        // A checkbox named "days[2]" is a row that is removed when it is off.
        if (word == PageNotes.Boxes && shape is Codec)
        {
            collection?.ShowAsRows();
        }
    }
}
