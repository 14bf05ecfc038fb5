using System.ComponentModel.DataAnnotations;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Urls;

namespace UrlFramework.Binding;

/// <summary>A class, record or struct: binds each member, makes the value, then validates it.</summary>
internal sealed class ModelShape(Type type, Func<Member[]> members, Func<BoundValues, object?>? create, ValidationAttribute[] validators, bool usesSerializer) : Shape
{
    public Member[] Members => field ??= members();

    /// <summary>Whether it can be made from a form or a query.</summary>
    public bool TakesFields => create is not null;

    internal override Type Type => type;

    private Dictionary<string, int> Positions => field ??= IndexMembers();

    public bool HasMember(string name) => Positions.ContainsKey(name);

    // Binding it from nothing names each of its fields that is required. A type that requires itself ends at the depth limit.
    internal override object? WhenAbsent(string path, BindState state) =>
        create is null ? BoundValues.Missing : Bind(new Field?[Members.Length], path, state);

    internal override Shape? Child(string name) =>
        !Positions.TryGetValue(name, out var position) ? Codecs.Text : Members[position].Is(MemberRules.Never) ? null : Members[position].Shape;

    internal override void Validate(object value, string path, BindState state)
    {
        state.Enter();
        var before = state.Failures;
        foreach (var member in Members)
        {
            if (member.Get is not null && !member.Is(MemberRules.Never | MemberRules.NotJson))
            {
                var (own, ownPath, failures) = (member.Get(value), BindState.Join(path, member.Name), state.Failures);
                state.Current = member;
                if (own is not null && !member.Is(MemberRules.ReadOnly))
                {
                    member.Shape.Validate(own, ownPath, state);
                }

                if (state.Failures == failures)
                {
                    ValidateMember(member, value, own, ownPath, state);
                }
            }
        }

        ValidateWhole(value, path, state, before);
        state.Leave();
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

            var ownPath = BindState.Join(path, member.Name);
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
            return json.Deserialize(this, path, state);
        }

        if (create is null || field.Children() is not { } children)
        {
            return state.Fail(path, field is JsonField ? "must be a JSON object" : create is null ? "can only be sent as JSON" : $"must be sent as its own fields, such as {BindState.Join(path, Members.FirstOrDefault()?.Name ?? "name")}");
        }

        var fields = new Field?[Members.Length];
        foreach (var (name, child) in children)
        {
            if (Positions.TryGetValue(name, out var position) && !(child is JsonField && Members[position].Is(MemberRules.NotJson)))
            {
                fields[position] = fields[position]?.Merge(child) ?? child;
            }
        }

        return Bind(fields, path, state, field is JsonField);
    }

    private static void ValidateMember(Member member, object model, object? value, string path, BindState state)
    {
        if (value is null && !member.Is(MemberRules.Nullable | MemberRules.ReadOnly | MemberRules.HasDefault))
        {
            MemberBinder.Required(member, path, state);
        }
        else if (member.Validators.Length > 0)
        {
            MemberBinder.Validate(member, model, value, path, state);
        }
    }

    private object? Bind(Field?[] fields, string path, BindState state, bool isJson = false)
    {
        state.Enter();
        var (all, before) = (Members, state.Failures);
        var values = new object?[all.Length];
        var settled = all.Length <= 256 ? stackalloc bool[all.Length] : new bool[all.Length];
        for (var i = 0; i < all.Length; i++)
        {
            var failures = state.Failures;
            var skipped = all[i].Is(MemberRules.Never) || (isJson && all[i].Is(MemberRules.NotJson));
            values[i] = skipped || all[i].Is(MemberRules.ReadOnly) ? BoundValues.Missing : MemberBinder.Bind(all[i], fields[i], BindState.Join(path, all[i].Name), state);
            settled[i] = skipped || state.Failures != failures;
        }

        var model = Create(values, path, state, before);
        var unreadable = state.Failures != before;
        for (var i = 0; i < all.Length; i++)
        {
            var member = all[i];
            var bound = values[i] != BoundValues.Missing;
            if (settled[i] || (bound && member.Validators.Length == 0) || (unreadable && member.Is(MemberRules.ReadOnly)))
            {
                continue;
            }

            if (model is not null && (bound || member.Get is not null))
            {
                ValidateMember(member, model, member.Get is null ? values[i] : member.Get(model), BindState.Join(path, member.Name), state);
            }
        }

        if (model is not null)
        {
            ValidateWhole(model, path, state, before);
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
            var field = name is not null && Positions.TryGetValue(name, out var position) ? BindState.Join(path, Members[position].Name) : path;
            state.Report(field, name is null ? exception.Message : exception.Message.Replace($" (Parameter '{name}')", "", StringComparison.Ordinal));
            return null;
        }
    }

    // As in DataAnnotations, rules about the whole model can count on valid members.
    private void ValidateWhole(object model, string path, BindState state, int before)
    {
        if (state.Failures != before || (validators.Length == 0 && model is not IValidatableObject))
        {
            return;
        }

        var context = new ValidationContext(model, type.Name, state.Context.RequestServices, null);
        var results = validators.Select(validator => MemberBinder.Check(validator, model, context)).OfType<ValidationResult>().ToList();
        foreach (var result in results.Count == 0 && model is IValidatableObject validatable ? validatable.Validate(context) ?? [] : results)
        {
            foreach (var name in result?.MemberNames.DefaultIfEmpty() ?? [])
            {
                state.Report(string.IsNullOrEmpty(name) ? path : BindState.Join(path, name), result!.ErrorMessage ?? "The input is not valid.");
            }
        }
    }

    private Dictionary<string, int> IndexMembers()
    {
        Dictionary<string, int> positions = new(FieldNameComparer.Instance);
        foreach (var (position, member) in Members.Index())
        {
            positions.TryAdd(member.Name, position);
            if (member.Alias is not null)
            {
                positions[member.Alias] = position;
            }
        }

        return positions;
    }
}
