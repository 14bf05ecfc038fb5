using System.Globalization;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Writes the query pairs of a model that is an argument of a helper, so that binding reads the same model back.</summary>
/// <param name="refuse">Makes the exception that names the argument.</param>
internal sealed class QueryWriter(Func<string, ArgumentException> refuse)
{
    // Far more than a URL can carry. Objects that share others may have more paths than could ever be written.
    private const int MaxPathLength = 2000;
    private const int MaxModels = 10_000;

    private readonly List<object> _open = [];
    private int _models;

    public List<KeyValuePair<string, string>> Pairs { get; } = [];

    public void Write(Member parameter, object value)
    {
        var isMadeFromNothing = !parameter.Is(MemberRules.Nullable | MemberRules.HasDefault | MemberRules.MustBeSent);
        Write(parameter.Shape, value, parameter.Alias ?? "", mayVanish: isMadeFromNothing);
    }

    private void Write(Shape shape, object value, string path, bool mayVanish = false)
    {
        switch (shape)
        {
            case Codec codec:
                WriteText(codec, value, path);
                break;
            case CollectionShape collection:
                WriteElements(collection, value, path);
                break;
            case ModelShape { TakesFields: true } model when model.Type.IsInstanceOfType(value):
                WriteModel(model, value, path, mayVanish);
                break;
            default:
                throw CannotCarry(path, "has no form as text");
        }
    }

    private ArgumentException CannotCarry(string path, string cause) =>
        refuse($"would not be read back: {(path.Length == 0 ? "it" : path)} {cause}");

    private void WriteText(Codec codec, object value, string path)
    {
        var text = codec.FormatAny(value) ?? (codec.IsFlags && value.Equals(codec.Zero) ? "0" : null);
        if (text is null)
        {
            WriteModel(ModelShape.Behind(codec) ?? throw CannotCarry(path, $"must be {codec.Expected}"), value, path, mayVanish: false);
            return;
        }

        if (!codec.KeepsBlank && string.IsNullOrWhiteSpace(text))
        {
            throw CannotCarry(path, "is blank, which stands for no value");
        }

        Pairs.Add(new(path, text));
    }

    private void WriteElements(CollectionShape shape, object collection, string path)
    {
        foreach (var (index, (key, element)) in shape.ElementsOf(collection).Index())
        {
            var step = shape is ListShape ? index.ToString(CultureInfo.InvariantCulture) : shape.KeyText(key);
            if (element is null || string.IsNullOrEmpty(step) || step.Contains(']'))
            {
                throw CannotCarry(path, shape is ListShape ? "holds null" : "holds null, or a key that is empty or has a ']'");
            }

            Write(shape.Item, element, shape is ListShape { Item: Codec } ? path : $"{path}[{step}]");
        }
    }

    private void WriteModel(ModelShape shape, object model, string path, bool mayVanish)
    {
        if (_open.Contains(model, ReferenceEqualityComparer.Instance) || path.Length > MaxPathLength)
        {
            throw CannotCarry("", "holds itself");
        }

        _models++;
        if (_models > MaxModels)
        {
            throw CannotCarry("", $"holds more than {MaxModels} models");
        }

        _open.Add(model);
        WriteMembers(shape, model, path, mayVanish);
        _open.RemoveAt(_open.Count - 1);
    }

    private void WriteMembers(ModelShape shape, object model, string path, bool mayVanish)
    {
        var blank = shape.Blank();
        List<(int Start, int Count)> defaults = [];
        var isShownByOthers = false;
        foreach (var member in QueryDefaults.MembersOf(shape))
        {
            var (start, value) = (Pairs.Count, member.Get!(model));
            WriteMember(member, value, FieldPaths.Join(path, member.Key));
            if (QueryDefaults.Include(member, value, blank))
            {
                defaults.Add((start, Pairs.Count - start));
            }
            else
            {
                isShownByOthers |= Pairs.Skip(start).Any(static pair => pair.Value.Length > 0);
            }
        }

        // With nothing written, an optional model would come back as null, and a row would be lost.
        if (mayVanish || isShownByOthers)
        {
            defaults.Reverse();
            defaults.ForEach(range => Pairs.RemoveRange(range.Start, range.Count));
        }
    }

    private void WriteMember(Member member, object? value, string path)
    {
        var written = Pairs.Count;
        if (value is not null)
        {
            Write(member.Shape, value, path);
        }

        // An empty field keeps a null or an empty list from being read as the member's default.
        var isNullList = value is null && member.Shape is ListShape;
        var blankIsText = ((member.Shape as ListShape)?.Item ?? member.Shape).KeepsBlank;
        if (Pairs.Count == written && member.Is(MemberRules.HasDefault) && !isNullList && !blankIsText)
        {
            Pairs.Add(new(path, ""));
        }
    }
}
