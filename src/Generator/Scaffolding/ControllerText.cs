using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;
using static UrlFramework.Generators.Scaffolding.Blocks;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>Writes an entity's controller, with the models of its pages.</summary>
internal sealed class ControllerText(Entity entity, ScaffoldNames names)
{
    private readonly string _item = names.Item;
    private readonly string _type = names.Type;
    private readonly string _set = names.SetOf(entity.Type);
    private readonly string _id = names.Spell(names.KeyType) + " id";
    private readonly string _editor = names.EditorModel;
    private readonly CheckTexts _checks = new(entity, names);

    private bool HasLookups => entity.Lookups.Any();

    private bool HasFixedColumns => entity.ColumnsWith(Access.Create).Any();

    private bool IsPublic => new[] { entity.Type, entity.Database.Context, names.KeyType }
        .Concat(entity.Lookups.Select(static lookup => lookup.Target))
        .All(static type => type.DeclaredAccessibility == Accessibility.Public);

    private string Visibility => IsPublic ? "public" : "internal";

    /// <summary>The key's value for a record that is not stored yet.</summary>
    private string NoId => names.KeyType switch
    {
        { SpecialType: SpecialType.System_String } => "\"\"",
        { SpecialType: SpecialType.System_Int32 or SpecialType.System_Int64 } => "0",
        { IsValueType: true } => "default",
        _ => "null!",
    };

    private IEnumerable<string> Includes => entity.References.Select(static reference => reference.Navigation?.Name).OfType<string>()
        .Select(navigation => $".Include({_item} => {_item}.{navigation})");

    public string Write() => Layout($$"""
        {{When(!names.HasNullables, "#nullable enable\n")}}
        {{Lines(names.ControllerUsings.Select(static space => $"using {space};"))}}

        namespace {{names.Namespace}};

        [Resource]
        {{Visibility}} class {{names.Controller}}({{names.Spell(entity.Database.Context)}} db) : ActionController
        {
            private const int PageSize = 20;

            // A request can set these members, and no other.
            {{BoundMembers()}}

            {{Lines(string.Join("\n\n", [Index(), Show(), New(), Create(), Edit(), Update(), Destroy(), .. Helpers()]))}}
        }

        {{Visibility}} record {{names.ListModel}}(List<{{_type}}> {{names.Plural}}, int Page, int PageCount);

        {{Visibility}} record {{_editor}}({{string.Join(", ", EditorMembers())}});
        """).TrimStart();

    private string BoundMembers()
    {
        string Named(Access access) => string.Join(",", entity.ColumnsWith(access).Select(static column => column.Name));
        return Lines(
            $"private const string Editable = \"{Named(Access.Edit)}\";",
            When(HasFixedColumns, $"private const string SetOnce = \"{Named(Access.Create)}\";"));
    }

    private string Index() => $$"""
        public async Task<{{names.ListModel}}> Index(int page = 1)
        {
            var pageCount = Math.Max(1, (await {{_set}}.CountAsync() + PageSize - 1) / PageSize);
            page = Math.Clamp(page, 1, pageCount);
            var {{ScaffoldNames.Variable(names.Plural)}} = await {{_set}}
                {{Lines(Includes)}}
                {{Order()}}
                .Skip((page - 1) * PageSize)
                .Take(PageSize)
                .ToListAsync();
            return new({{ScaffoldNames.Variable(names.Plural)}}, page, pageCount);
        }
        """;

    // A list with GUID keys is sorted by title, because the order of GUIDs means nothing to people.
    private string Order() => entity.Title is { } title && names.KeyType.Name == "Guid"
        ? Lines($".OrderBy({_item} => {_item}.{title.Name})", $".ThenBy({_item} => {_item}.{entity.Key.Name})")
        : $".OrderBy({_item} => {_item}.{entity.Key.Name})";

    private string Show() => !Includes.Any()
        ? $"public async Task<{_type}?> Show({_id}) => await {_set}.FindAsync(id);"
        : $$"""
        public Task<{{_type}}?> Show({{_id}}) => {{_set}}
            {{Lines(Includes)}}
            .SingleOrDefaultAsync({{_item}} => {{_item}}.{{entity.Key.Name}} == id);
        """;

    private string New() => HasLookups
        ? $"public Task<{_editor}> New() => EditorAsync(new());"
        : $"public {_editor} New() => new(new Form<{_type}>());";

    private string Create() => $$"""
        public async Task<Reply<{{_editor}}>> Create([Bind(Editable{{(HasFixedColumns ? ", SetOnce" : "")}})] Form<{{_type}}> form)
        {
            {{_checks.InCreate}}
            if (!form.IsValid)
            {
                return ({{Editor("form")}}, 422);
            }

            {{_set}}.Add(form.Value);
            await db.SaveChangesAsync();
            Flash.Append("The {{names.Noun}} is created.");
            return Redirect({{names.Links}}.Show({{names.KeyOf("form.Value")}}));
        }
        """;

    private string Edit() => $$"""
        public async Task<{{_editor}}?> Edit({{_id}}) =>
            await {{_set}}.FindAsync(id) is { } {{_item}} ? {{Editor($"new({_item}), id")}} : null;
        """;

    private string Update()
    {
        var version = entity.Version is { } own ? $", \"{own.Property.Name}\"" : "";
        return $$"""
            public async Task<Reply<{{_editor}}>> Update({{_id}}, [Bind(Editable{{version}})] Form<{{_type}}> form)
            {
                {{Find()}}

                {{_checks.InUpdate}}
                if (!form.IsValid)
                {
                    return ({{Editor("form, id")}}, 422);
                }

                {{(entity.Version is null ? Save() : SaveVersion(entity.Version))}}
                Flash.Append("The {{names.Noun}} is saved.");
                return Redirect({{names.Links}}.Show(id));
            }
            """;
    }

    private string Save() => Lines($"form.ApplyTo({_item});", "await db.SaveChangesAsync();");

    private string SaveVersion(RowVersion version)
    {
        var name = version.Property.Name;
        var advance = version.Property.Type.Underlying().Name == "Guid" ? " = Guid.NewGuid()" : "++";
        var sent = $"form.Value.{name}";

        // A row version that is null, as on SQLite, comes back from the form as an empty array.
        var seen = version.Property.Type switch
        {
            IArrayTypeSymbol { NullableAnnotation: NullableAnnotation.Annotated } => $"{sent} is [] ? null : {sent}",
            IArrayTypeSymbol { NullableAnnotation: NullableAnnotation.None } => $"{sent} is [] ? null! : {sent}",
            _ => sent,
        };
        return Lines($$"""
            var storedVersion = new Form<{{_type}}>({{_item}}).Fields.{{name}}.Text;
            form.ApplyTo({{_item}});

            // The row is changed only if it still has the version that the visitor saw.
            db.Entry({{_item}}).Property(stored => stored.{{name}}).OriginalValue = {{seen}};
            {{When(!version.IsGenerated, $"{_item}.{name}{advance};")}}
            try
            {
                await db.SaveChangesAsync();
            }
            catch (DbUpdateConcurrencyException)
            {
                form.Fields.{{name}}.Text = storedVersion;
                form.Errors.Add("", "Someone has changed this {{names.Noun}} since you opened it. Save again to replace their change.");
                return ({{Editor("form, id")}}, 409);
            }

            """);
    }

    private string Destroy() => $$"""
        public async Task<{{names.Reply}}> Destroy({{_id}})
        {
            {{Find()}}

            {{_set}}.Remove({{_item}});
            {{(entity.IsReferredTo ? SaveUnlessInUse() : "await db.SaveChangesAsync();")}}
            Flash.Append("The {{names.Noun}} is deleted.");
            return Redirect({{names.Links}}.Index());
        }
        """;

    private string SaveUnlessInUse() => Lines($$"""
        try
        {
            await db.SaveChangesAsync();
        }
        catch (DbUpdateException)
        {
            Flash.Error("The {{names.Noun}} was not deleted. Other records may still refer to it.");
            return Redirect({{names.Links}}.Show(id));
        }

        """);

    private string Find() => Lines($$"""
        if (await {{_set}}.FindAsync(id) is not { } {{_item}})
        {
            return NotFound();
        }
        """);

    private string Editor(string arguments) => HasLookups ? $"await EditorAsync({arguments})" : $"new {_editor}({arguments})";

    private IEnumerable<string> EditorMembers() =>
    [
        $"Form<{_type}> Form",
        .. entity.Lookups.Select(lookup => $"List<{names.Spell(lookup.Target)}> {ScaffoldNames.Choices(lookup)}"),
        $"{names.Spell(names.KeyType)} Id{(HasLookups ? "" : " = " + NoId)}",
    ];

    private IEnumerable<string> Helpers() => HasLookups ? [EditorMethod(), .. _checks.Methods(NoId)] : _checks.Methods(NoId);

    private string EditorMethod() => $$"""
        private async Task<{{_editor}}> EditorAsync(Form<{{_type}}> form, {{_id}} = {{NoId}}) => new(
            form,
            {{Lines(entity.Lookups.Select(Query))}}
            id);
        """;

    private string Query(Reference lookup)
    {
        var other = ScaffoldNames.Variable(lookup.Target.Name);
        return $"await {names.SetOf(lookup.Target)}.OrderBy({other} => {other}.{lookup.Title.Name}).ToListAsync(),";
    }
}
