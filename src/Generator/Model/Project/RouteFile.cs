namespace UrlFramework.Generators.Model;

/// <summary>A project's <c>routes.txt</c>.</summary>
/// <param name="Lines">Its lines, trimmed. There is at least one.</param>
internal sealed record RouteFile(EquatableArray<(string Text, Place Place)> Lines)
{
    public const string Name = "routes.txt";
    public const int Version = 1;
    public const string HeaderStart = "# UrlFramework routes, format ";
    public const string UpdateCommand = "dotnet build -t:UpdateRoutes";
}
