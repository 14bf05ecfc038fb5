using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;
using static UrlFramework.Generators.Scaffolding.Blocks;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>Writes an entity's templates.</summary>
internal sealed class PageTexts(Entity entity, ScaffoldNames names)
{
    private const int MaxListColumns = 5;

    private readonly string _item = names.Item;
    private readonly string _plural = Naming.Words(names.Plural);
    private readonly string _plurals = ScaffoldNames.Words(names.Plural);

    private List<Column> ListColumns =>
    [
        .. entity.Columns.Where(static column => column is { IsLong: false, IsPassword: false, Parts: [] })
            .OrderBy(column => column.Name != entity.Title?.Name)
            .Take(MaxListColumns),
    ];

    public IEnumerable<(string Name, string Text)> All()
    {
        (string Name, string Text)[] pages = [("index", Index()), ("show", Show()), ("new", New()), ("edit", Edit()), ("_form", Form())];
        var imports = ("_ViewImports", string.Join("\n", names.TemplateUsings.Select(static space => $"@using {space}")));
        return pages.Select(static page => (page.Name, Layout(page.Text))).Concat(names.TemplateUsings.Any() ? [imports] : []);
    }

    private static string LabelOf(Column column, string fields) => column.Reference?.Label ?? $"@{fields}.{column.Name}.Label";

    private static string ValueOf(Column column, string record, string fields)
    {
        if (column.Reference is not { Navigation: { } navigation } reference)
        {
            return $"@{fields}.{column.Name}.Display";
        }

        var mayBeAbsent = column.IsNullable || navigation.Type.MayBeNull();
        return $"@{record}.{navigation.Name}{(mayBeAbsent ? "?" : "")}.{reference.Title.Name}";
    }

    private static IEnumerable<string> Facts(Column column, string fields, string group) => column switch
    {
        { IsPassword: true } => [],
        { Parts: [] } => [$"<dt>{group}{LabelOf(column, fields)}</dt>", $"<dd>{ValueOf(column, "Model", fields)}</dd>"],
        _ => column.Parts.SelectMany(part => Facts(part, $"{fields}.{column.Name}", $"@{fields}.{column.Name}.ToFormField().Label: ")),
    };

    private static string Field(Column column, string fields) => column switch
    {
        { Reference: { } reference } => Select(column, reference),
        { Parts: [] } => $"""<partial name="shared/_field" model="{fields}.{column.Name}" />""",
        _ => $"""
            <fieldset>
                <legend>@{fields}.{column.Name}.ToFormField().Label</legend>
                {Lines(column.Parts.Select(part => Field(part, $"{fields}.{column.Name}")))}
            </fieldset>
            """,
    };

    private static string Select(Column column, Reference reference)
    {
        var other = ScaffoldNames.Variable(reference.Target.Name);
        var model = reference.Label is { } label ? $"'f.{column.Name}.WithLabel(\"{label}\")'" : $"\"f.{column.Name}\"";
        return $$"""
            <partial name="shared/_field" model={{model}}>
                <option value="">{{(column.IsNullable ? "None" : "Choose…")}}</option>
                @foreach (var {{other}} in Model.{{ScaffoldNames.Choices(reference)}})
                {
                    <option value="@{{other}}.{{reference.Key.Name}}">@{{other}}.{{reference.Title.Name}}</option>
                }
            </partial>
            """;
    }

    private string Fields(Access access) => Lines(entity.ColumnsWith(access).Select(static column => Field(column, "f")));

    private string Link(string action, string record) => $"@{names.Links}.{action}({names.KeyOf(record)})";

    /// <summary>What a record is called, as markup.</summary>
    private string NameOf(string record) =>
        entity.Title is { } title ? $"@{record}.{title.Name}" : $"{Naming.Words(entity.Type.Name)} @{record}.{entity.Key.Name}";

    private string Index() => $$"""
        @model {{names.ListModel}}
        @{
            ViewData["title"] = "{{_plural}}";
            var f = new Form<{{names.Type}}>().Fields;
        }
        <h1>{{_plural}}</h1>
        <p><a class="button" href="@{{names.Links}}.New()">New {{names.Noun}}</a></p>
        @if (Model.{{names.Plural}}.Count == 0)
        {
            <p>There are no {{_plurals}} yet.</p>
        }
        else
        {
            <div class="table-responsive">
                <table class="table">
                    <thead>
                        <tr>
                            {{Lines(ListColumns.Select(static column => $"<th scope=\"col\">{LabelOf(column, "f")}</th>"))}}
                            <th scope="col">Actions</th>
                        </tr>
                    </thead>
                    <tbody>
                        @foreach (var {{_item}} in Model.{{names.Plural}})
                        {
                            var row = new Form<{{names.Type}}>({{_item}}).Fields;
                            <tr>
                                {{Lines(ListColumns.Select(column => $"<td>{ValueOf(column, _item, "row")}</td>"))}}
                                <td class="links">
                                    <a href="{{Link("Show", _item)}}" aria-label="Show {{NameOf(_item)}}">Show</a>
                                    <a href="{{Link("Edit", _item)}}" aria-label="Edit {{NameOf(_item)}}">Edit</a>
                                </td>
                            </tr>
                        }
                    </tbody>
                </table>
            </div>
        }
        @if (Model.PageCount > 1)
        {
            <nav aria-label="Pages">
                @if (Model.Page > 1)
                {
                    <a rel="prev" href="@{{names.Links}}.Index(Model.Page - 1)">Previous</a>
                }
                <span>Page @Model.Page of @Model.PageCount</span>
                @if (Model.Page < Model.PageCount)
                {
                    <a rel="next" href="@{{names.Links}}.Index(Model.Page + 1)">Next</a>
                }
            </nav>
        }
        """;

    private string Show()
    {
        var title = entity.Title is { } own ? $"Model.{own.Name}" : $"$\"{Naming.Words(entity.Type.Name)} {{Model.{entity.Key.Name}}}\"";
        return $$"""
            @model {{names.Type}}
            @{
                ViewData["title"] = {{title}};
                var f = new Form<{{names.Type}}>(Model).Fields;
            }
            <h1>{{NameOf("Model")}}</h1>
            <dl>
                {{Lines(entity.Columns.SelectMany(static column => Facts(column, "f", "")))}}
            </dl>
            <div class="actions">
                <a class="button" href="{{Link("Edit", "Model")}}">Edit</a>
                <form method="delete" action="{{Link("Destroy", "Model")}}" onsubmit="return confirm('Delete this {{names.Noun}}?')">
                    <button class="danger">Delete</button>
                </form>
                <a href="@{{names.Links}}.Index()">All {{_plurals}}</a>
            </div>
            """;
    }

    private string New()
    {
        var title = $"ViewData[\"title\"] = \"New {names.Noun}\";";
        var hasOwnFields = entity.ColumnsWith(Access.Create).Any();
        return $$"""
            @model {{names.EditorModel}}
            {{(hasOwnFields ? Lines("@{", $"    {title}", "    var f = Model.Form.Fields;", "}") : $"@{{ {title} }}")}}
            <h1>New {{names.Noun}}</h1>
            <form method="post" action="@{{names.Links}}.Create()">
                {{Problems()}}
                {{Fields(Access.Create)}}
                <partial name="{{names.Folder}}/_form" model="Model" />
                <div class="actions">
                    <button>Create</button>
                    <a href="@{{names.Links}}.Index()">Cancel</a>
                </div>
            </form>
            """;
    }

    private string Edit() => $$"""
        @model {{names.EditorModel}}
        @{ ViewData["title"] = "Edit {{names.Noun}}"; }
        <h1>Edit {{names.Noun}}</h1>
        <form method="put" action="@{{names.Links}}.Update(Model.Id)">
            {{Problems()}}
            {{When(entity.Version is not null, $"<input type=\"hidden\" field=\"Model.Form.Fields.{entity.Version?.Property.Name}\">")}}
            <partial name="{{names.Folder}}/_form" model="Model" />
            <div class="actions">
                <button>Save</button>
                <a href="@{{names.Links}}.Show(Model.Id)">Cancel</a>
            </div>
        </form>
        """;

    private string Problems() =>
        $"""<div class="problems" role="alert" error-summary="Model.Form.Errors">The {names.Noun} was not saved.</div>""";

    private string Form() => $$"""
        @model {{names.EditorModel}}
        @{ var f = Model.Form.Fields; }
        {{Fields(Access.Edit)}}
        """;
}
