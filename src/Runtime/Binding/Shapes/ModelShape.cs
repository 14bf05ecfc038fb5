using System.ComponentModel.DataAnnotations;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Binding;

/// <summary>A class, record or struct: binds each member, makes the value, then validates it.</summary>
internal sealed partial class ModelShape(
    Type type, Func<Member[]> members, Func<BoundValues, object?>? create, ValidationAttribute[] validators, bool usesSerializer, Func<Shape[]>? derived) : Shape
{
    public Member[] Members => field ??= members();

    /// <summary>Whether it can be made from a form or a query.</summary>
    public bool TakesFields => create is not null;

    internal override Type Type => type;

    private Dictionary<string, int> Positions => field ??= IndexMembers();

    /// <summary>The members whose name is itself a path, such as <c>page[size]</c>.</summary>
    private int[] Compound => field ??= [.. Enumerable.Range(0, Members.Length).Where(i => Members[i].Key.AsSpan().ContainsAny('.', '['))];

    /// <summary>The types that the serializer may make in its place.</summary>
    private Shape[] Derived => field ??= derived?.Invoke() ?? [];

    public Member? Find(string name) => Positions.TryGetValue(name, out var position) ? Members[position] : null;

    /// <summary>The shape of the derived type that the serializer chose for a value; else this one.</summary>
    public ModelShape Of(object value) =>
        Derived.Length == 0 ? this : Derived.OfType<ModelShape>().Where(shape => shape.Type.IsInstanceOfType(value)).MaxBy(shape => shape.Type == value.GetType()) ?? this;

    /// <summary>Whether a form has a field for any of its members.</summary>
    public bool IsIn(FormField form) =>
        form.Children()!.Exists(child => Positions.ContainsKey(child.Key)) || Array.Exists(Compound, i => form.Find(Members[i].Key) is not null);

    // Binding it from nothing names each of its fields that is required.
    internal override object? WhenAbsent(string path, BindState state) =>
        create is null ? BoundValues.Missing : Bind(new Field?[Members.Length], path, state, state.IsJson);

    // The serializer picks the derived type, so what any of them keeps out is kept out of all.
    internal override bool Admits(string name, List<Shape> inner)
    {
        foreach (var member in Members)
        {
            if (FieldNameComparer.Instance.Equals(member.Name, name) || FieldNameComparer.Instance.Equals(member.Alias, name))
            {
                if (member.Is(MemberRules.Never))
                {
                    return false;
                }

                inner.Add(member.Shape);
            }
        }

        return Array.TrueForAll(Derived, shape => shape.Admits(name, inner));
    }

    internal override void Write(object value, string path, QueryWriter query)
    {
        if (create is null || !type.IsInstanceOfType(value))
        {
            base.Write(value, path, query);
            return;
        }

        foreach (var member in query.Enter(path) ? Members : [])
        {
            if (member.Is(MemberRules.Never | MemberRules.ReadOnly) || member.Get is null)
            {
                continue;
            }

            var ownPath = BindState.Join(path, member.Key);
            var written = query.Pairs.Count;
            var own = member.Get(value);
            if (own is not null)
            {
                member.Shape.Write(own, ownPath, query);
            }

            // An empty field keeps a null or an empty list from being read as the member's default.
            if (query.Pairs.Count == written && (own is not null || member.Shape is not ListShape) && member.Is(MemberRules.HasDefault) && !((member.Shape as ListShape)?.Item ?? member.Shape).KeepsBlank)
            {
                query.Add(ownPath, "");
            }
        }
    }

    private protected override object? Read(Field field, string path, BindState state)
    {
        if (field is JsonField json && (usesSerializer || create is null))
        {
            return SerializerBridge.Read(json.Json, this, path, state);
        }

        if (create is null || field.Children() is not { } children)
        {
            return state.Fail(path, field is JsonField ? "must be a JSON object" : create is null ? "can only be sent as JSON" : $"must be sent as its own fields, such as {BindState.Join(path, Members.FirstOrDefault()?.Key ?? "name")}");
        }

        var fields = new Field?[Members.Length];
        foreach (var (name, child) in children)
        {
            if (Positions.TryGetValue(name, out var position))
            {
                fields[position] = fields[position]?.Merge(child) ?? child;
            }
        }

        foreach (var position in Compound)
        {
            fields[position] = (field as FormField)?.Find(Members[position].Key) ?? fields[position];
        }

        return Bind(fields, path, state, field is JsonField);
    }

    private object? Bind(Field?[] fields, string path, BindState state, bool isJson)
    {
        state.Enter();
        var (all, before) = (Members, state.Failures);
        var values = new object?[all.Length];
        var failed = all.Length <= 256 ? stackalloc bool[all.Length] : new bool[all.Length];
        for (var i = 0; i < all.Length; i++)
        {
            var (member, failures) = (all[i], state.Failures);
            values[i] = member.Is(MemberRules.Never | MemberRules.ReadOnly) || (isJson && member.Is(MemberRules.NotJson))
                ? BoundValues.Missing
                : MemberBinder.Bind(member, member.Is(MemberRules.InQuery) && state.QueryBeside is { } query ? query.Find(member.Key) : fields[i], BindState.Join(path, member.Key), state);
            failed[i] = state.Failures != failures;
        }

        var model = Create(values, path, state, before);
        if (model is not null)
        {
            ValidateBound(model, values, failed, path, state, before, isJson);
        }

        state.Leave();
        return model ?? BoundValues.Missing;
    }

    /// <summary>The model, or null if its constructor or a setter refuses the values.</summary>
    private object? Create(object?[] values, string path, BindState state, int before)
    {
        try
        {
            return create!(new BoundValues(values));
        }
        catch (Exception) when (state.Failures != before)
        {
            // It was given defaults in place of fields that are already reported.
            return null;
        }
        catch (Exception exception) when (exception is ArgumentException or FormatException or OverflowException or ValidationException)
        {
            var name = (exception as ArgumentException)?.ParamName;
            var field = name is not null && Find(name) is { } member ? BindState.Join(path, member.Key) : path;
            state.Report(field, name is null ? exception.Message : exception.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal));
            return null;
        }
    }

    // A name that an attribute gives outranks a C# name, and a member that is bound outranks one that is not.
    private Dictionary<string, int> IndexMembers()
    {
        Dictionary<string, int> positions = new(FieldNameComparer.Instance);
        var ranked = Members.Index().OrderBy(static entry => entry.Item.Is(MemberRules.Never | MemberRules.ReadOnly)).ToList();
        ranked.ForEach(entry => positions.TryAdd(entry.Item.Key, entry.Index));
        ranked.ForEach(entry => positions.TryAdd(entry.Item.Name, entry.Index));
        return positions;
    }
}
