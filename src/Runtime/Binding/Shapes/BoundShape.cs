using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>
/// How one type is read from fields and from JSON, and validated. Reading gives <see cref="Variant.Missing"/> after it has
/// recorded an error.
/// </summary>
internal abstract class BoundShape : Shape
{
    private bool? _holdsQueryMembers;

    public static BoundShape Of(Shape shape) => shape as BoundShape ?? new SimpleShape((Codec)shape);

    /// <summary>The shape that generated code gave, by which facts about the type are kept.</summary>
    public virtual Shape Declared => this;

    /// <summary>Whether it, or anything within it, has a member marked <c>[FromQuery]</c>.</summary>
    public bool HoldsQueryMembers => _holdsQueryMembers ??= ReachesQueryMember(this, []);

    /// <summary>Whether a field is empty text that stands for no value.</summary>
    public bool IsBlank(Field field) => field.IsBlank && !KeepsBlank;

    /// <summary>In JSON, empty text stands for no value only where the type is simple.</summary>
    public bool IsBlank(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.String && reader.ValueSpan.IsEmpty && this is SimpleShape && !KeepsBlank;

    /// <summary>Whether it is a struct whose converter reads null, and JSON is being read.</summary>
    public bool TakesNull(BindState state) => state.IsJson && Type.IsValueType && state.Settings.JsonPlans.Of(Declared).TakesNull;

    public Variant Bind(Field field, BindState state) =>
        JsonParts.Of(field, Declared) is { } json ? field.Set.Parts!.Bind(json, this, state) : Read(field, state);

    /// <summary>Reads the value that starts at the reader's token, and leaves the reader on its last one.</summary>
    /// <returns>The value, which is <see cref="Variant.Null"/> if a converter gives null.</returns>
    public Variant Bind(ref Utf8JsonReader reader, JsonPlan plan, BindState state) =>
        plan.SerializedAs is { } type ? SerializerBridge.Read(ref reader, this, type, state) : Read(ref reader, plan, state);

    /// <summary>What a required member holds when nothing is sent for it: false, an empty list; or nothing.</summary>
    public virtual Variant WhenAbsent(BindState state) => Variant.Missing;

    /// <summary>Checks a value that was not bound here: one that the serializer made, or a member's default.</summary>
    public virtual void Validate(object value, BindState state) => ValidateOwn(value, state, state.Failures);

    /// <summary>Passes over a JSON value of the wrong kind, and reports it.</summary>
    protected static Variant Refuse(ref Utf8JsonReader reader, string predicate, BindState state)
    {
        reader.Skip();
        return state.Fail(predicate);
    }

    /// <summary>Lets a simple type or a collection check itself, unless something in it has failed.</summary>
    protected void ValidateOwn(object value, BindState state, int failures)
    {
        if (value is System.ComponentModel.DataAnnotations.IValidatableObject && state.Failures == failures && state.Validates)
        {
            Validation.OfWhole(Declared, [], value, state);
        }
    }

    protected abstract Variant Read(Field field, BindState state);

    protected abstract Variant Read(ref Utf8JsonReader reader, JsonPlan plan, BindState state);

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
