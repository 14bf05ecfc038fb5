using System.ComponentModel.DataAnnotations;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>A class, record or struct: its members, and how a value is made from theirs.</summary>
internal abstract class ModelShape(Type type, ModelRules rules) : Shape
{
    private Member[]? _members;
    private bool? _holdsQueryMembers;

    /// <summary>Its members, in the order declared. Every thread gets the same ones, because they are compared by identity.</summary>
    public Member[] Members => _members ?? Interlocked.CompareExchange(ref _members, ListMembers(), null) ?? _members;

    /// <summary>The members that identify a stored model, and that a form can give.</summary>
    public Member[] Keys =>
        field ??= Array.FindAll(Members, static member => member.Is(MemberRules.Key) && member is { IsBound: true, Get: not null });

    /// <summary>Whether it can be made from a form or a query.</summary>
    public bool TakesFields => !Is(ModelRules.OnlyJson);

    /// <summary>The types that the serializer may make in its place.</summary>
    public ModelShape[] Derived => field ??= [.. ListDerived().OfType<ModelShape>()];

    /// <summary>Whether a <c>[Bind]</c> names the only members that a request may give.</summary>
    public bool IsNarrowed => Is(ModelRules.Narrowed) || Array.Exists(Members, static member => member.Is(MemberRules.Excluded));

    /// <summary>The validation attributes of the type itself.</summary>
    public MemberCheck[] Checks => field ??= Array.ConvertAll(ListValidators(), static validator => new MemberCheck(validator));

    /// <summary>Whether it, or anything within it, has a member marked <c>[FromQuery]</c>.</summary>
    public bool HoldsQueryMembers => _holdsQueryMembers ??= ReachesQueryMember(this, []);

    internal override Type Type => type;

    internal override bool IsValue => false;

    private MemberIndex Index => field ??= new MemberIndex(Members, i => Members[i].Key, i => Members[i].Name);

    /// <summary>The model that a shape is, or whose members may be sent in place of its text; else null.</summary>
    public static ModelShape? Behind(Shape shape) => (shape is Codec codec ? codec.AsModel : shape) as ModelShape;

    public bool Is(ModelRules any) => (rules & any) != 0;

    public int PositionOf(string name) => Index.Find(name);

    public Member? Find(string name) => PositionOf(name) is >= 0 and var position ? Members[position] : null;

    /// <summary>The member that a path goes on with, which the position is moved past; null if there is none.</summary>
    public Member? Next(string path, ref int position)
    {
        foreach (var member in Index.Compound)
        {
            if (FieldPaths.EndOf(member.Key, path, position) is { } end)
            {
                position = end;
                return member;
            }
        }

        var after = position;
        var found = Find(FieldPaths.Next(path, ref after));
        position = found is null ? position : after;
        return found;
    }

    /// <summary>The shape of the derived type that the serializer chose for a value; else this one.</summary>
    public ModelShape Of(object value) => Array.Find(Derived, shape => shape.Type == value.GetType())
        ?? Array.Find(Derived, shape => shape.Type.IsInstanceOfType(value))
        ?? this;

    /// <summary>Whether a form has a field for any of its members.</summary>
    public bool IsIn(Field form) =>
        form.Any(entry => !entry.IsOwn && Index.Find(FieldPaths.FirstStep(entry.Name, out _), 0) >= 0)
        || Array.Exists(Index.Compound, member => form.Find(member.KeySteps).IsSent);

    /// <summary>The field of each member, by position.</summary>
    public Field[] Split(Field field)
    {
        var slots = new Slot[Members.Length];
        Split(field, slots);
        return Array.ConvertAll(slots, slot => new Field(field.Set, slot.Fields));
    }

    /// <summary>Sorts the entries of a field into the slots of their members.</summary>
    public void Split(Field field, Slot[] slots)
    {
        var (index, expected) = (Index, 0);
        foreach (var entry in field)
        {
            if (!entry.IsOwn && index.Find(FieldPaths.FirstStep(entry.Name, out var length), expected) is >= 0 and var position)
            {
                entry.AddTo(ref slots[position].Fields, length);
                expected = position + 1;
            }
        }

        foreach (var member in index.Compound)
        {
            ref var slot = ref slots[Array.IndexOf(Members, member)];
            foreach (var entry in field.Find(member.KeySteps))
            {
                entry.AddTo(ref slot.Fields, 0);
            }
        }
    }

    /// <summary>A value that has only its defaults; null if its constructor will not make one.</summary>
    public object? Blank()
    {
        var nothing = new BoundValues(new MemberValues(Members));
        try
        {
            return TakesFields ? Create(nothing) : null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return null;
        }
    }

    /// <summary>A new model with some members changed, by their C# names, and the others as an old one has them.</summary>
    public object Remake(object old, Dictionary<string, object?> changes)
    {
        var values = new MemberValues(Members);
        foreach (var (i, member) in Members.Index())
        {
            if (changes.TryGetValue(member.Name, out var changed))
            {
                values.Slots[i].Value = Variant.OfObject(changed);
            }
            else if (member is { IsBound: true, Get: { } get })
            {
                values.Slots[i].Value = Variant.OfObject(get(old));
            }
        }

        return Remake(old, new BoundValues(values));
    }

    public abstract object? Create(BoundValues values);

    /// <summary>Changes a member of a model; false if it has no public setter.</summary>
    public abstract bool TrySet(object model, Member member, object? value);

    protected abstract Member[] ListMembers();

    protected abstract ValidationAttribute[] ListValidators();

    protected abstract Shape[] ListDerived();

    protected abstract object Remake(object old, BoundValues values);

    private static bool ReachesQueryMember(Shape shape, HashSet<Shape> seen)
    {
        if (shape is not ModelShape model)
        {
            return shape.Element is { } element && ReachesQueryMember(element, seen);
        }

        return seen.Add(model)
            && (Array.Exists(model.Members, member => member.Is(MemberRules.InQuery) || ReachesQueryMember(member.Shape, seen))
                || Array.Exists(model.Derived, derived => ReachesQueryMember(derived, seen)));
    }
}
