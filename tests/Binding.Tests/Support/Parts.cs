namespace Binding.Tests;

/// <summary>Writes multipart bodies as browsers do.</summary>
public static class Parts
{
    public static string Text(string name, string text) => $"Content-Disposition: form-data; name=\"{name}\"\r\n\r\n{text}";

    public static string File(string name, string file, string data = "data", string type = "application/octet-stream") =>
        $"Content-Disposition: form-data; name=\"{name}\"; filename=\"{file}\"\r\nContent-Type: {type}\r\n\r\n{data}";

    public static HttpContent Of(params string[] parts) =>
        Server.Body(string.Concat(parts.Select(part => $"--b\r\n{part}\r\n")) + "--b--\r\n", "multipart/form-data; boundary=b");

    /// <summary>The same fields as a URL-encoded text has.</summary>
    public static HttpContent OfFields(string fields) =>
        Of([.. fields.Split('&').Select(pair => pair.Split('=')).Select(pair => Text(pair[0], System.Net.WebUtility.UrlDecode(pair[1])))]);
}
