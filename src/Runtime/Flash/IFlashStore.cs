namespace UrlFramework.Flash;

/// <summary>Keeps one client's flash messages between requests. An instance serves one request.</summary>
internal interface IFlashStore
{
    /// <summary>How many bytes of unread messages it keeps before the oldest give way.</summary>
    int Capacity { get; }

    byte[]? Load();

    /// <summary>Replaces what is kept. Null removes it.</summary>
    void Save(byte[]? payload);
}
