using System.Globalization;
using System.Text;
using System.Text.Json;
using UrlFramework.Values;

namespace UrlFramework.Binding;

// The errors that binding has met in the input. A path is spelled out only for an error.
internal sealed partial class BindState
{
    private ErrorBudget _budget;
    private Wording? _wording;

    public Wording Wording => _wording ??= Wording.Of(Context.RequestServices);

    /// <summary>Whether the paths of errors leave out the input's own name.</summary>
    public bool HasBarePaths { get; set; }

    /// <summary>The path that the errors of the input start with.</summary>
    public string Root => HasBarePaths ? "" : _input.Key;

    /// <summary>How the keys of errors are spelled for the client; null for the names of the members.</summary>
    public JsonNamingPolicy? NamingPolicy => IsJson ? Settings.OwnNamingPolicy : null;

    public FormErrors? Errors { get; private set; }

    /// <summary>Counts every failure, so that a caller can tell whether anything below it failed.</summary>
    public int Failures => _budget.Failures;

    /// <summary>Whether so much has failed that nothing more is reported.</summary>
    public bool IsFull => _budget.IsSpent;

    /// <summary>Whether anything has failed since a frame was entered.</summary>
    public bool HasFailedIn(Frame frame) => Failures != frame.FailuresBefore;

    /// <inheritdoc cref="ErrorBudget.CountException"/>
    public void CountException(bool wasTimeout = false) => _budget.CountException(wasTimeout);

    /// <summary>Reports "The X field {predicate}.", in which <c>{1}</c> stands for the detail.</summary>
    public Variant Fail(string predicate, string? detail = null)
    {
        if (IsFull)
        {
            return Report("");
        }

        var subject = Path().Length == 0 ? "The input" : "The {0} field";
        return Report(Wording.Format($"{subject} {predicate}.", Wording.NameOf(Current), detail));
    }

    /// <summary>Passes over a JSON value of the wrong kind, and reports it.</summary>
    public Variant Fail(ref Utf8JsonReader reader, string predicate)
    {
        reader.Skip();
        return Fail(predicate);
    }

    /// <summary>Records a message about the current place, or a path below it, and returns <see cref="Variant.Missing"/>.</summary>
    public Variant Report(string message, string below = "")
    {
        var path = "";
        if (!IsFull)
        {
            path = FieldPaths.Append(Path(), below);
            Errors ??= new FormErrors();
            Errors.AddAt(path, message);
        }

        _budget.CountFailure(path.Length + message.Length);
        return Variant.Missing;
    }

    /// <summary>Takes back the errors that came after so many failures, and after so many paths had any.</summary>
    public void ForgetSince(int failures, int paths)
    {
        _budget.Failures = failures;
        Errors = paths == 0 ? null : Errors;
        Errors?.KeepFirst(paths);
    }

    /// <summary>The path of the current place, for a message. It is empty once nothing more is reported.</summary>
    public string Path()
    {
        if (IsFull)
        {
            return "";
        }

        var path = new StringBuilder(Root);
        for (var i = 0; i < _depth; i++)
        {
            var frame = _frames[i];
            if (frame.Current is { } member)
            {
                path.Append(path.Length == 0 ? "" : ".").Append(member.Key);
            }
            else if (frame.Position >= 0)
            {
                path.Append('[').Append(frame.Key ?? frame.Position.ToString(CultureInfo.InvariantCulture)).Append(']');
            }
        }

        return path.ToString();
    }
}
