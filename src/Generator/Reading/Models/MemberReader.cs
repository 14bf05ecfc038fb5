using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the members of one model.</summary>
internal sealed class MemberReader(ShapeReader shapes, ModelFacts model)
{
    /// <summary>The member; null if neither binding nor validation has anything to do with it.</summary>
    public MemberDraft? Read(DeclaredMember declared)
    {
        var path = $"{model.Name}.{declared.Name}";
        var member = Describe(declared, RoleOf(declared));
        if (member.Role == MemberRole.Never)
        {
            return new MemberDraft(MemberDraft.KeptOut(member), path);
        }

        if (member.Role == MemberRole.Computed && HoldsUnreachableModel(declared))
        {
            return new MemberDraft(WithShape(member, new FlawedShape(new Flaw(BindingCause.MemberHasNoSetter, path))), path);
        }

        if (member.Role == MemberRole.Computed && !declared.Attributes.Exists(InputAttributes.IsValidator))
        {
            return null;
        }

        var flaws = Check(declared, path);
        if (flaws.Find(static flaw => !flaw.IsWarning) is { } error)
        {
            return new MemberDraft(WithShape(member, new FlawedShape(error)), path);
        }

        if (member.Role == MemberRole.Computed)
        {
            return new MemberDraft(member, path) { Warnings = flaws };
        }

        return new MemberDraft(WithShape(member, shapes.ReadMember(declared.Type)), path)
        {
            Fallback = Fallback(declared, member),
            Warnings = flaws,
        };
    }

    private static BoundMember WithShape(BoundMember member, Shape shape) => member with { Field = member.Field with { Shape = shape } };

    // A key is recognized by the conventions of EF Core.
    private static bool IsKey(DeclaredMember member) => member.Attributes.Has(Symbols.Annotations, "Key")
        || member.Name.Equals("Id", StringComparison.OrdinalIgnoreCase)
        || member.Name.Equals(member.Model.Name + "Id", StringComparison.OrdinalIgnoreCase);

    private MemberRole RoleOf(DeclaredMember member)
    {
        if (FieldFacts.IsNever(member.Attributes) || FieldFacts.IsNever(member.Type) || !model.Includes(member.Name))
        {
            return MemberRole.Never;
        }

        if (member.Access != MemberAccess.None)
        {
            return MemberRole.Bound;
        }

        var isPopulated = (model.Populates || JsonCustoms.Populates(member.Attributes)) && HoldsUnreachableModel(member);
        var serializerSetsIt = member.IsIncludedInJson || isPopulated || (model.IsSerialized && ModelMembers.IsStored(member.Symbol));
        return serializerSetsIt ? MemberRole.SerializerOnly : MemberRole.Computed;
    }

    private BoundMember Describe(DeclaredMember member, MemberRole role)
    {
        var canRead = !member.Type.IsRefLikeType && ModelMembers.CanRead(member.Symbol);
        var isAssignedLater = member.Access is MemberAccess.Set or MemberAccess.Init or MemberAccess.Fill;
        var isCollection = shapes.SimpleTypes.Of(member.Type) is null && Collections.ItemOf(member.Type) is not null;
        var mayBeNullCollection = isCollection && !member.HasDefault;

        // A collection may be left alone only if it can be read, since binding must see whether the constructor made one.
        var mayBeLeft = isAssignedLater && (!mayBeNullCollection || (canRead && member.Type.IsReferenceType));
        return new BoundMember(Field(member, role), role, member.Access)
        {
            Position = member.Parameter?.Ordinal ?? 0,
            ParameterName = member.Parameter?.Name,
            IsByReference = member.Parameter?.RefKind == RefKind.In,
            CanRead = canRead,
            FixedDefault = FixedDefaults.Of(shapes.Types.Compilation, member.Model, member.Parameter ?? member.Symbol),
            CopyAccess = canRead && shapes.Types.CanName(member.Type) ? member.Access : MemberAccess.None,
            HasPublicSetter = ModelMembers.HasPublicSetter(member.Symbol),
            IsKey = IsKey(member),
            IsExcluded = !model.Includes(member.Name),
            MayBeLeft = mayBeLeft,
            IsNeverLeftNull = mayBeLeft && mayBeNullCollection && !member.Type.MayBeNull(),
            InitOwner = member.Access is MemberAccess.Init or MemberAccess.Required ? InitOwner(member) : null,
            JsonName = member.Attributes.Find(Symbols.Json, "JsonPropertyName").Text(),
            SkipsJson = member.SkipsJson,
            InQuery = member.Attributes.Exists(static attribute => InputAttributes.SourceOf(attribute) == ParameterSource.Query),
        };
    }

    private TypeRef? InitOwner(DeclaredMember member) =>
        ModelMembers.SetterOf(member.Symbol) is { IsInitOnly: true } setter ? shapes.Types.Read(setter.ContainingType) : null;

    private FieldModel Field(DeclaredMember member, MemberRole role)
    {
        var field = FieldFacts.Read(shapes.Types, member.Name, member.Type, member.Attributes);
        return field with
        {
            Alias = field.Alias ?? ModelMembers.TupleName(member.Model, member.Symbol),
            IsNullable = member.Type.MayBeNull() && member.Access != MemberAccess.Fill,
            HasDefault = member.HasDefault,
            Default = member.Parameter is null ? null : shapes.Types.Default(member.Parameter),
            MustBeSent = field.MustBeSent || (model.NeedsEveryMember && role == MemberRole.Bound),
            SkipsValidation = field.SkipsValidation || model.SkipsValidation || FieldFacts.SkipsValidation(member.Type),
        };
    }

    private bool HoldsUnreachableModel(DeclaredMember member) =>
        !member.SkipsJson && ModelMembers.HoldsUnreachableModel(member.Symbol, member.Type) && shapes.SimpleTypes.Of(member.Type) is null;

    private List<Flaw> Check(DeclaredMember member, string path)
    {
        var flaws = InputAttributes.Check(shapes.Types, member.Attributes, path);
        var source = member.Attributes.Find(static attribute =>
            InputAttributes.SourceOf(attribute) is not (null or ParameterSource.Query or ParameterSource.Form));
        if (source is not null)
        {
            flaws.Insert(0, new Flaw(BindingCause.MemberHasSource, source.ShortName(), path));
        }

        var type = member.Type.Underlying();
        if (member.Access != MemberAccess.None && shapes.SimpleTypes.Of(type) is null && OwnMethods.Binder(type) is not null)
        {
            var location = member.Symbol.Source(shapes.Types.Compilation);
            flaws.Add(new Flaw(BindingCause.BindAsyncIgnored, path, type.Short()) { Location = location });
        }

        return flaws;
    }

    /// <summary>
    /// What a member is if generated code cannot bind its type: one that JSON ignores is left out, and a converter reads the rest.
    /// </summary>
    private BoundMember? Fallback(DeclaredMember declared, BoundMember member)
    {
        if (!shapes.Types.CanName(declared.Type) && declared.Access != MemberAccess.None)
        {
            return null;
        }

        if (declared.SkipsJson)
        {
            return MemberDraft.KeptOut(member);
        }

        var hasConverter = model.HasConverter || declared.Converter is not null;
        var canHold = shapes.Types.CanName(declared.Type) && !declared.Type.IsRefLikeType;
        return hasConverter && canHold ? WithShape(member, shapes.Opaque(declared.Type)) : null;
    }
}
