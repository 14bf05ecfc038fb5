using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Analyzers;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>Decides what the pages do with each member of an entity.</summary>
internal sealed class EntityReader
{
    // The values of DatabaseGeneratedOption.
    private const int NotGenerated = 0;
    private const int Identity = 1;

    private static readonly string[] s_titles = ["Name", "Title", "DisplayName", "FullName", "UserName", "Label", "Subject"];

    private readonly Database _database;
    private readonly INamedTypeSymbol _type;
    private readonly TypeReader _types;
    private readonly SimpleTypes _simpleTypes;
    private readonly List<IPropertySymbol> _properties;
    private readonly List<Omission> _omissions = [];

    public EntityReader(Compilation compilation, Database database, INamedTypeSymbol type)
    {
        (_database, _type) = (database, type);
        _types = new TypeReader(compilation);
        _simpleTypes = new SimpleTypes(_types);
        _properties = Database.PropertiesOf(type);
    }

    public Entity Read()
    {
        var key = ReadKey();
        if (ModelConstructor.Choose(_types, _type) is null)
        {
            throw new ScaffoldException($"A form cannot make a {_type.Name}: it is abstract, or has no public constructor to choose.");
        }

        var version = _properties.Select(AsVersion).FirstOrDefault(static found => found is not null);
        string?[] managed = [version?.Property.Name, IsGenerated(key) ? key.Name : null];
        var shown = _properties.Where(property => !managed.Contains(property.Name));
        List<Column> columns = [.. shown.Select(property => ReadColumn(property, isKey: property.Name == key.Name)).OfType<Column>()];

        // A [Bind] that names no member would let a request set them all.
        if (!columns.Exists(static column => column.Access == Access.Edit))
        {
            throw new ScaffoldException($"{_type.Name} has no member that a form could change. Such a member needs a public setter.");
        }

        return new Entity(_database, _type, key)
        {
            Columns = columns,
            Omissions = _omissions,
            Title = TitleOf(_type),
            Version = version,
            IsReferredTo = IsReferredTo(),
        };
    }

    private static bool IsText(IPropertySymbol property) => property.Type.SpecialType == SpecialType.System_String;

    /// <summary>Whether an attribute of the member, of its type or of its owner keeps it from requests, so that it has no field.</summary>
    private static bool IsKeptOut(ITypeSymbol owner, IPropertySymbol property) =>
        FieldFacts.IsNever(Database.AttributesOf(owner, property))
        || FieldFacts.IsNever(property.Type)
        || FieldFacts.Included(owner.AllAttributes())?.Contains(property.Name, StringComparer.OrdinalIgnoreCase) == false;

    private IPropertySymbol ReadKey() => _database.KeyOf(_type) switch
    {
        [] => throw new ScaffoldException($"{_type.Name} has no key. Give it a property named Id, or mark one [Key]."),
        [var name] => _properties.Find(property => property.Name == name && _simpleTypes.Of(property.Type) is not null)
            ?? throw new ScaffoldException($"The key {_type.Name}.{name} cannot stand in a URL. It must be public, and of a simple type."),
        var parts => throw new ScaffoldException(
            $"{_type.Name} has a composite key ({string.Join(", ", parts)}), and a resource's URL has room for one part."),
    };

    private bool IsGenerated(IPropertySymbol key)
    {
        var option = GenerationOf(key);
        var isByConvention = _simpleTypes.Of(key.Type)!.Kind is SimpleKind.Integer or SimpleKind.Guid
            && option != NotGenerated && !HasCall("ValueGeneratedNever", key) && ReferenceOf(key) is null;
        return isByConvention || option == Identity || HasCall("ValueGeneratedOnAdd", key);
    }

    private RowVersion? AsVersion(IPropertySymbol property)
    {
        var attributes = AttributesOf(property);
        if (IsKeptOut(_type, property) || !ModelMembers.HasPublicSetter(property))
        {
            return null;
        }

        if (attributes.Has(Symbols.Annotations, "Timestamp") || HasCall("IsRowVersion", property))
        {
            return new RowVersion(property, IsGenerated: true);
        }

        // A member with a concurrency check may be ordinary data, such as the number in stock, which must not be advanced.
        var isChecked = attributes.Has(Symbols.Annotations, "ConcurrencyCheck") || HasCall("IsConcurrencyToken", property);
        var isCounter = property.Name.EndsWith("Version", StringComparison.Ordinal) || property.Name == "Revision";
        var kind = _simpleTypes.Of(property.Type)?.Kind;
        var canAdvance = kind == SimpleKind.Guid || (kind == SimpleKind.Integer && isCounter && !property.Type.IsNullable());
        return isChecked && canAdvance ? new RowVersion(property, IsGenerated: false) : null;
    }

    private Column? ReadColumn(IPropertySymbol property, bool isKey)
    {
        if (_database.IsEntity(property.Type) && _database.ForeignKeyOf(_type, property) is not null)
        {
            return null;
        }

        var isOwned = _database.IsOwned(_type, property) && Collections.ItemOf(property.Type) is null;
        var reason = WhyHidden(_type, property) ?? (isOwned ? WhyNotOwned(property.Type) : WhyNotSimple(property.Type));
        if (reason is not null)
        {
            var wouldBeNull = !property.Type.IsValueType && !property.Type.MayBeNull() && !ModelMembers.HasInitializer(property);
            var isNeeded = isKey || (wouldBeNull && Collections.ItemOf(property.Type) is null && _database.IsStored(_type, property));
            _omissions.Add(new Omission(property.Name, reason, isNeeded));
            return null;
        }

        var isFixed = isKey || !ModelMembers.HasPublicSetter(property);
        var isComputed = GenerationOf(property) >= Identity || HasCall("HasComputedColumnSql", property);
        var access = (isComputed, isFixed) switch
        {
            (true, _) => Access.Read,
            (_, true) => Access.Create,
            _ => Access.Edit,
        };
        var reference = ReferenceOf(property);
        return Describe(_type, property, access) with
        {
            Reference = reference,
            IsUnique = isKey || _database.IsUnique(_type, property) || (reference is not null && IsOneToOne(reference)),
            Parts = isOwned ? [.. PartsOf(property.Type).Select(part => Describe(property.Type.Underlying(), part, access))] : [],
        };
    }

    private Column Describe(ITypeSymbol owner, IPropertySymbol property, Access access)
    {
        var dataType = FactsOf(owner, property).DataType;
        return new Column(property, access) { IsLong = dataType is "MultilineText" or "Html", IsPassword = dataType == "Password" };
    }

    /// <summary>Why no page should have a member, whatever its type; null if nothing speaks against it.</summary>
    private string? WhyHidden(ITypeSymbol owner, IPropertySymbol property)
    {
        var attributes = Database.AttributesOf(owner, property);
        var facts = FactsOf(owner, property);
        return property switch
        {
            _ when attributes.Find(Symbols.Annotations, "ScaffoldColumn")?.ConstructorArguments is [{ Value: false }] =>
                "it is marked [ScaffoldColumn(false)]",
            _ when !_database.IsStored(owner, property) => "it is not stored",
            _ when IsKeptOut(owner, property) => "it does not bind",
            _ when facts.IsHidden => "it is hidden",
            _ when Secrets.IsSecret(property) && facts.DataType != "Password" => "its name says that it is a secret",
            _ when !CanBind(owner, property) => "it has no public setter",
            _ when CSharp.Identifier(property.Name) != property.Name => "its name is a keyword",
            _ => null,
        };
    }

    private string? WhyNotSimple(ITypeSymbol type) => type switch
    {
        _ when _simpleTypes.Of(type) is not null => null,
        IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Byte } => "it is binary",
        _ when Collections.ItemOf(type) is not null => "it is a collection",
        _ when _database.IsEntity(type) => $"{_type.Name} has no foreign key property for it",
        _ => $"no control holds a {type.Underlying().Name}",
    };

    // [Bind] does not reach into a nested model, so a request could set whatever the form left out of it.
    private string? WhyNotOwned(ITypeSymbol type)
    {
        var owned = type.Underlying();
        if (ModelConstructor.Choose(_types, owned) is null || !PartsOf(owned).Any())
        {
            return $"a form cannot make a {owned.Name}";
        }

        var unshown = PartsOf(owned).FirstOrDefault(part => (WhyHidden(owned, part) ?? WhyNotSimple(part.Type)) is not null);
        return unshown is null ? null : $"a request could set its {unshown.Name}, which the form cannot show";
    }

    /// <summary>The members of an owned type that a request can set.</summary>
    private IEnumerable<IPropertySymbol> PartsOf(ITypeSymbol type) => Database.PropertiesOf(type.Underlying())
        .Where(part => CanBind(type.Underlying(), part) && !IsKeptOut(type.Underlying(), part));

    private bool CanBind(ITypeSymbol owner, IPropertySymbol property) =>
        ModelMembers.AccessOf(property) != MemberAccess.None
        || ModelConstructor.Choose(_types, owner)?.Parameters
            .Any(parameter => parameter.Name.Equals(property.Name, StringComparison.OrdinalIgnoreCase)) == true;

    private Reference? ReferenceOf(IPropertySymbol property)
    {
        var navigation = _properties.Find(other => _database.IsEntity(other.Type) && _database.IsStored(_type, other)
            && _database.ForeignKeyOf(_type, other)?.Name == property.Name);
        var isOwnKey = _database.KeyOf(_type).Contains(property.Name);
        var target = navigation?.Type
            ?? _database.Calls.Of("HasForeignKey", _type).LastOrDefault(call => call.Members.SequenceEqual([property.Name]))?.Principal
            ?? _database.Entities.Find(entity => !isOwnKey && property.Name == entity.Name + "Id");
        if (target is null || _database.SingleKeyOf(target) is not { } key || !Database.AreSame(key.Type, property.Type))
        {
            return null;
        }

        var words = Naming.Words(Naming.WithoutSuffix(property.Name, "Id"));
        var label = FactsOf(_type, property).Display is null ? LabelOf(navigation) ?? words : null;
        return new Reference(target, key, TitleOf(target) ?? key, navigation, label);
    }

    // A label is written both into markup and into a C# string within an attribute, so only one of plain words is used.
    private string? LabelOf(IPropertySymbol? navigation) => navigation is null ? null : FactsOf(_type, navigation) switch
    {
        { Display: { Resource: null, Text: var text } } when text.All(static c => char.IsLetterOrDigit(c) || c is ' ' or '-') => text,
        var facts => facts.Words,
    };

    private bool IsOneToOne(Reference reference) =>
        !Database.AreSame(reference.Target, _type)
        && Database.PropertiesOf(reference.Target).FindAll(other => LeadsTo(other, _type)) is [var inverse]
        && _properties.Count(own => LeadsTo(own, reference.Target)) == 1
        && Collections.ItemOf(inverse.Type) is null
        && _database.IsStored(reference.Target, inverse);

    private bool IsReferredTo() =>
        _properties.Exists(own => Collections.ItemOf(own.Type) is { } item && _database.IsEntity(item))
        || _database.Entities.SelectMany(Database.PropertiesOf).Any(other => Database.AreSame(other.Type, _type));

    private static bool LeadsTo(IPropertySymbol property, ITypeSymbol type) =>
        Database.AreSame(Collections.ItemOf(property.Type) ?? property.Type, type);

    private IPropertySymbol? TitleOf(ITypeSymbol type)
    {
        var texts = Database.PropertiesOf(type).FindAll(property => IsText(property) && _database.IsStored(type, property)
            && !Secrets.IsSecret(property) && FactsOf(type, property).DataType is not ("Password" or "MultilineText" or "Html"));
        var named = s_titles.Select(name => texts.Find(text => text.Name == name)).FirstOrDefault(static text => text is not null);
        return named ?? texts.Find(text => WhyHidden(type, text) is null && !text.Name.EndsWith("Id", StringComparison.Ordinal));
    }

    private int? GenerationOf(IPropertySymbol property) =>
        AttributesOf(property).Find(Database.Schema, "DatabaseGenerated")?.Arguments().FirstOrDefault().Value as int?;

    private FieldModel FactsOf(ITypeSymbol owner, IPropertySymbol property) =>
        FieldFacts.Read(_types, property.Name, property.Type, Database.AttributesOf(owner, property));

    private List<AttributeData> AttributesOf(IPropertySymbol property) => Database.AttributesOf(_type, property);

    private bool HasCall(string name, IPropertySymbol property) => _database.Calls.Has(name, _type, property);
}
