using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using UrlFramework.Binding;

namespace UrlFramework.Infrastructure;

/// <summary>The code that binding needs for one class, record or struct. The generator writes the subclass.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[SuppressMessage("Naming", "CA1716", Justification = "Only generated C# overrides it.")]
public abstract class ModelCode<T>
{
    /// <summary>The shape that this code serves.</summary>
    public Shape ToShape(ModelRules rules) => new CodedShape(this, rules);

    /// <summary>Its members. They are made when first needed, because a type may hold itself.</summary>
    protected virtual Member[] Members() => [];

    /// <summary>The validation attributes of the type itself.</summary>
    protected virtual ValidationAttribute[] Validators() => [];

    /// <summary>The shapes of the types that its <c>[JsonDerivedType]</c> attributes name.</summary>
    protected virtual Shape[] Derived() => [];

    /// <summary>Makes a value from its members' values.</summary>
    protected virtual T Create(BoundValues values) => throw new NotSupportedException();

    /// <summary>Makes a value from its members' values, and takes those that never bind from an old one.</summary>
    protected virtual T Remake(T model, BoundValues values) => Create(values);

    /// <summary>Reads a member that is marked neither <see cref="MemberRules.Never"/> nor <see cref="MemberRules.WriteOnly"/>.</summary>
    protected virtual object? Get(T model, string member) => throw new NotSupportedException();

    /// <summary>Changes a member; false if it has no public setter.</summary>
    protected virtual bool Set(T model, string member, object? value) => false;

    /// <summary>Gives <see cref="Create"/> the value of a constructor's parameter that never binds.</summary>
    protected void Keep(BoundValues values, string member, object? value) => values.Set(member, value);

    /// <summary>Casts a value to the type of a property.</summary>
    protected TValue Like<TValue>(TValue property, object? value) => (TValue)value!;

    private protected virtual void AddGetter(Member member)
    {
        if (!member.Is(MemberRules.Never | MemberRules.WriteOnly))
        {
            member.ReadWith(model => Get((T)model, member.Name));
        }
    }

    private sealed class CodedShape(ModelCode<T> code, ModelRules rules) : ModelShape(typeof(T), rules)
    {
        internal override object? Zero => default(T);

        public override bool TrySet(object model, Member member, object? value) => code.Set((T)model, member.Name, value);

        internal override bool IsNullHandledBy(JsonConverter? converter) => converter is JsonConverter<T> { HandleNull: true };

        protected override Member[] ListMembers()
        {
            var members = code.Members();
            Array.ForEach(members, code.AddGetter);
            return members;
        }

        protected override ValidationAttribute[] ListValidators() => code.Validators();

        protected override Shape[] ListDerived() => code.Derived();

        public override object? Create(BoundValues values) => code.Create(values);

        protected override object Remake(object old, BoundValues values) => code.Remake((T)old, values)!;
    }
}
