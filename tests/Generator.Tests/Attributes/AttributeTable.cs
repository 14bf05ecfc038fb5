namespace Generator.Tests.Attributes;

/// <summary>What becomes of each of the platform's attributes in each place where it can stand.</summary>
internal static class AttributeTable
{
    /// <summary>It does what its author expects.</summary>
    public const string Works = "works";

    /// <summary>It asks nothing of a request's handling, or only what holds anyway.</summary>
    public const string Metadata = "metadata";

    // A line gives places and their outcomes, and the lines indented below it the attributes that have them.
    private const string Text = """
        controller UF008, action UF008, filter UF018, model UF066
            AutoValidateAntiforgeryToken FormatFilter IgnoreAntiforgeryToken MiddlewareFilter MiddlewareFilter<T> Produces Produces<T>
            ResponseCache SaveTempData ServiceFilter ServiceFilter<T> TypeFilter TypeFilter<T> ValidateAntiForgeryToken
        controller UF008, action UF008, filter UF019, model UF066
            RequireHttps
        controller UF008, property metadata, parameter works, model works, member works
            ValidateNever
        controller UF008, parameter works, model works
            Bind
        controller UF008, model UF066
            ApiController
        controller UF018, action UF018, filter UF018, property UF018, parameter works, model works, member works
            CustomValidation
        controller UF018, action UF018, filter UF018, model UF066
            DefaultStatusCode ProducesErrorResponseType
        controller UF018, property UF018, parameter UF006, model UF006, member UF006
            ModelBinder<T>
        controller UF018, property UF018, parameter works, model UF066, member works
            ModelBinder
        controller UF018, property UF018, parameter works, model works, member works
            BindRequired BindingBehavior
        controller UF018, property UF018, model UF066, member works
            HiddenInput
        controller UF018, property metadata, parameter UF006, model UF006, member works
            BindNever
        controller UF018, model UF066
            ApiConventionType BindProperties PageModel ViewComponent
        controller UF018, model works
            ModelMetadataType ModelMetadataType<T>
        controller metadata, action metadata, filter metadata, property metadata, parameter works, model metadata, member works
            Display
        controller metadata, property metadata, model metadata, member metadata
            NotMapped
        controller metadata, model UF066
            Controller NonViewComponent
        controller metadata, model metadata
            ComplexType DisplayColumn Table
        controller metadata, model works
            MetadataType
        controller works, action UF018, filter UF018, model UF066
            Area
        controller works, action works, filter UF018, model UF066
            AllowCookieRedirect ApiExplorerSettings Consumes DisableHttpMetrics DisableRequestSizeLimit DisableRequestTimeout
            EndpointGroupName ExcludeFromDescription Host HttpLogging ProducesResponseType ProducesResponseType<T> RequestFormLimits
            RequestSizeLimit RequestTimeout Route SkipStatusCodePages Tags
        controller works, model UF066
            NonController
        action UF018, filter UF018
            ApiConventionMethod NonHandler
        action UF018, filter UF018, property UF018, parameter works, member works
            DataType EnumDataType
        action UF018, filter UF018, parameter UF066
            ApiConventionNameMatch
        action works, filter UF018
            AcceptVerbs ActionName EndpointDescription EndpointName EndpointSummary HttpDelete HttpGet HttpHead HttpOptions HttpPatch
            HttpPost HttpPut ProducesDefaultResponseType
        action works, filter metadata
            NonAction
        property UF018, parameter UF066, member UF066
            ActionResultObjectValue
        property UF018, parameter works, member UF006
            FromBody FromHeader FromRoute FromServices
        property UF018, parameter works, member works
            AllowedValues Base64String CreditCard DeniedValues EmailAddress FileExtensions FromForm FromQuery Length MaxLength
            MinLength Phone Range RegularExpression Required StringLength Url
        property UF018, member UF063
            PageRemote Remote
        property UF018, member UF066
            ActionContext ControllerContext PageContext RazorInject TempData ViewComponentContext ViewContext ViewData
            ViewDataDictionary
        property UF018, member works
            BindProperty Compare
        property metadata, member metadata
            Column ConcurrencyCheck DatabaseGenerated DisplayFormat ForeignKey InverseProperty ScaffoldColumn UIHint
        property metadata, member works
            Editable Key Timestamp
        parameter UF006
            AsParameters
        parameter UF066
            ActionResultStatusCode ApiConventionTypeMatch
        """;

    private static readonly Dictionary<(string Name, string Place), string> s_outcomes = Parse();

    public static int Count => s_outcomes.Count;

    public static string? Outcome(AttributeUse use) => s_outcomes.GetValueOrDefault((use.Name, use.Place));

    private static Dictionary<(string Name, string Place), string> Parse()
    {
        Dictionary<(string, string), string> outcomes = [];
        string[][] places = [];
        foreach (var line in Text.ReplaceLineEndings("\n").Split('\n'))
        {
            if (line is not [' ', ..])
            {
                places = [.. line.Split(", ").Select(pair => pair.Split(' '))];
                continue;
            }

            foreach (var name in line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            {
                Array.ForEach(places, place => outcomes.Add((name, place[0]), place[1]));
            }
        }

        return outcomes;
    }
}
