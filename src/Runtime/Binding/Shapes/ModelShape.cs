using System.ComponentModel.DataAnnotations;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>A class, record or struct: binds each member, makes the value, then validates it.</summary>
internal abstract partial class ModelShape(Type type, ModelRules rules) : BoundShape
{
    private Member[]? _members;

    /// <summary>Its members, in the order declared. Every thread gets the same ones, because they are compared by identity.</summary>
    public Member[] Members => _members ?? Interlocked.CompareExchange(ref _members, ListMembers(), null) ?? _members;

    /// <summary>Whether it can be made from a form or a query.</summary>
    public bool TakesFields => !Is(ModelRules.OnlyJson);

    internal override Type Type => type;

    /// <summary>The types that the serializer may make in its place.</summary>
    public ModelShape[] Derived => field ??= [.. ListDerived().OfType<ModelShape>()];

    /// <summary>Whether a <c>[Bind]</c> names the only members that a request may give.</summary>
    public bool IsNarrowed => Is(ModelRules.Narrowed) || Array.Exists(Members, static member => member.Is(MemberRules.Excluded));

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

    /// <summary>Whether an entry of a form is for one of its members.</summary>
    public bool Takes(FieldEntry entry) => !entry.IsOwn && Index.Find(FieldPaths.FirstStep(entry.Name, out _), 0) >= 0;

    /// <summary>Whether a form has a field for any of its members.</summary>
    public bool IsIn(Field form) => form.Any(Takes) || Array.Exists(Index.Compound, member => form.Find(member.KeySteps).IsSent);

    /// <summary>A value that has only its defaults; null if its constructor will not make one.</summary>
    public object? Blank()
    {
        var frame = new Frame();
        frame.Open(Members);
        try
        {
            return TakesFields ? Create(new BoundValues(frame)) : null;
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            return null;
        }
    }

    /// <summary>Changes a member of a model; false if it has no public setter.</summary>
    public abstract bool TrySet(object model, Member member, object? value);

    protected abstract Member[] ListMembers();

    protected abstract ValidationAttribute[] ListValidators();

    protected abstract Shape[] ListDerived();

    protected abstract object? Create(BoundValues values);
}
