namespace UrlFramework.Shared;

/// <summary>The letters of the flags fields in <see cref="TableFormat"/>.</summary>
internal static class TableFlags
{
    // On a controller.
    public const char BeforeFilter = 'b';
    public const char AfterFilter = 'a';
    public const char OnException = 'e';
    public const char Disposable = 'd';
    public const char HasForms = 'f';

    // On an action.
    public const char Json = 'J';
    public const char Yaml = 'Y';
    public const char Text = 'T';
    public const char Auto = 'A';
    public const char Custom = 'C';
    public const char FlowStyle = 'F';
    public const char Page = 'P';
    public const char NoAjax = 'N';
    public const char NoFilters = 'D';
    public const char HasMetadata = 'M';
    public const char ReadsBody = 'B';
    public const char Awaited = 'W';

    // If it has no template, it renders that of the action which TemplateNames.LenderOf names.
    public const char Borrows = 'S';

    // Tables of the first release lack it, so its absence means only that the action may return nothing.
    public const char ReturnsValue = 'R';

    // On a parameter.
    public const char Query = 'q';
    public const char List = 'l';
    public const char Model = 'm';
    public const char Nullable = 'n';
    public const char Optional = 'o';
    public const char DefaultIsText = 't';
    public const char DefaultIsZero = 'z';
}
