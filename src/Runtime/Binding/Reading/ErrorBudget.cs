namespace UrlFramework.Binding;

/// <summary>
/// How much of one input may fail. It is enough for any form that a person fills in. When it is spent, the rest of a collection is
/// not read, so that a hostile request costs little and gets a small answer.
/// </summary>
internal struct ErrorBudget
{
    private const int MaxErrors = 10_000;
    private const int MaxText = 1_000_000;
    private const int MaxExceptions = 100;

    private int _text;
    private int _exceptions;

    public int Failures { get; set; }

    /// <summary>It is never spent before the first failure, which is therefore always reported.</summary>
    public bool IsSpent { get; private set; }

    /// <summary>Notes a failure whose path and message have this many characters.</summary>
    public void CountFailure(int length)
    {
        Failures++;
        _text += IsSpent ? 0 : length;
        Update();
    }

    /// <summary>Notes that the app's code refused a value by throwing, which costs far more than reading one.</summary>
    public void CountException(bool wasTimeout)
    {
        _exceptions += wasTimeout ? MaxExceptions : 1;
        Update();
    }

    private void Update() => IsSpent |= Failures > 0 && (Failures >= MaxErrors || _text >= MaxText || _exceptions >= MaxExceptions);
}
