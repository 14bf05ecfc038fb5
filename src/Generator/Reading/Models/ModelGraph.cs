using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>The models that some parameters reach. Each is read once, so they may hold each other.</summary>
internal sealed class ModelGraph(ShapeReader shapes)
{
    private readonly Dictionary<string, Lazy<ModelDraft>> _drafts = [];
    private readonly Dictionary<string, Flaw?> _verdicts = [];
    private readonly SortedDictionary<string, BoundModel> _used = new(StringComparer.Ordinal);

    /// <summary>The models that <see cref="Use"/> has reached.</summary>
    public IEnumerable<BoundModel> Models => _used.Values;

    /// <summary>The types of those of them that the serializer reads.</summary>
    public IEnumerable<ITypeSymbol> Serialized => Models.Where(IsSerialized).Select(SymbolOf);

    /// <summary>The types other than models that <see cref="Use"/> has reached.</summary>
    public HashSet<TypeRef> Others { get; } = [];

    /// <summary>Forgets what <see cref="Use"/> has reached, for the next controller. The models that were read stay.</summary>
    public void ForgetUses()
    {
        _used.Clear();
        Others.Clear();
    }

    public ModelShape Name(ITypeSymbol symbol, List<string>? included)
    {
        symbol = symbol.WithNullableAnnotation(NullableAnnotation.NotAnnotated);
        var type = shapes.Types.Read(symbol);
        var shape = new ModelShape(type, ModelIds.Of(symbol, type, included));
        if (!_drafts.ContainsKey(shape.Id))
        {
            _drafts[shape.Id] = new(() => new ModelReader(shapes, symbol, included).Read(shape), isThreadSafe: false);
        }

        return shape;
    }

    public ModelDraft Draft(ModelShape shape) => _drafts[shape.Id].Value;

    /// <summary>Why a shape cannot be bound; null if it can.</summary>
    public Flaw? FlawOf(Shape? shape)
    {
        if (Innermost(shape) is not ModelShape model)
        {
            return (shape as FlawedShape)?.Flaw;
        }

        if (!_verdicts.TryGetValue(model.Id, out var flaw))
        {
            flaw = Search(model);
            _verdicts[model.Id] = flaw;
        }

        return flaw;
    }

    /// <summary>Adds the models that a shape reaches to <see cref="Models"/>, leaving out each member that cannot be bound.</summary>
    /// <param name="shape">The shape.</param>
    /// <param name="warnings">Gets the warnings of the models that are reached for the first time.</param>
    /// <returns>The shape as it is handed on.</returns>
    public Shape Use(Shape shape, List<Flaw> warnings)
    {
        Queue<ModelShape> reached = [];
        var settled = Settle(shape, reached);
        while (reached.Count > 0)
        {
            var draft = Draft(reached.Dequeue());
            if (!_used.ContainsKey(draft.Model.Id))
            {
                warnings.AddRange(draft.Flaws.Concat(draft.Members.SelectMany(static member => member.Warnings)));
                var variants = draft.Model.Derived.Where(derived => FlawOf(derived) is null);
                _used[draft.Model.Id] = draft.Model with
                {
                    Members = [.. draft.Members.Select(member => Settle(member, reached))],
                    Derived = [.. variants.Select(derived => Settle(derived, reached))],
                };
            }
        }

        return settled;
    }

    /// <summary>Why a model cannot be bound even without the members that cannot be; null if it can.</summary>
    public Flaw? OwnFlawOf(ModelShape model) => OwnFlaw(Draft(model));

    /// <summary>Those of <see cref="Models"/> that a shape from <see cref="Use"/> reaches.</summary>
    public IEnumerable<BoundModel> ReachedBy(Shape shape)
    {
        HashSet<string> seen = [];
        Stack<Shape?> open = new([shape]);
        while (open.Count > 0)
        {
            var next = Innermost(open.Pop());
            if ((next as ModelShape ?? (next as SimpleShape)?.AsModel) is { } model && seen.Add(model.Id))
            {
                var reached = _used[model.Id];
                reached.Members.Select(static member => member.Field.Shape).Concat(reached.Derived).ToList().ForEach(open.Push);
                yield return reached;
            }
        }
    }

    private static Shape? Innermost(Shape? shape) => shape switch
    {
        ListShape list => Innermost(list.Item),
        MapShape map => Innermost(map.Value),
        _ => shape,
    };

    private ITypeSymbol SymbolOf(BoundModel model) => _drafts[model.Id].Value.Symbol;

    private bool IsSerialized(BoundModel model) =>
        model.UsesSerializer || !model.CanCreate || JsonCustoms.AreOn(SymbolOf(model)) || JsonCustoms.AreIn(SymbolOf(model), shapes.Types);

    private BoundMember Settle(MemberDraft draft, Queue<ModelShape> reached)
    {
        var member = FlawOf(draft.Member.Field.Shape) is null ? draft.Member : draft.Fallback ?? MemberDraft.KeptOut(draft.Member);
        return member.Field.Shape is { } shape ? member with { Field = member.Field with { Shape = Settle(shape, reached) } } : member;
    }

    private Shape Settle(Shape shape, Queue<ModelShape> reached)
    {
        if (shape is not ModelShape)
        {
            Others.Add(shape.Type);
        }

        switch (shape)
        {
            case ListShape list:
                return list with { Item = Settle(list.Item, reached) };
            case MapShape map:
                return map with { Value = Settle(map.Value, reached) };
            case SimpleShape { AsModel: { } model } simple when FlawOf(model) is not null:
                return simple with { AsModel = null };
            case SimpleShape { AsModel: { } model }:
                reached.Enqueue(model);
                break;
            case ModelShape model:
                reached.Enqueue(model);
                break;
        }

        return shape;
    }

    // The search is depth first, so that a model which expands without end soon meets the limit on a type's size.
    private Flaw? Search(ModelShape start)
    {
        HashSet<string> seen = [];
        Stack<(Shape? Shape, string? Member)> open = new([(start, null)]);
        while (open.Count > 0)
        {
            var (shape, member) = open.Pop();
            var draft = Innermost(shape) is ModelShape model && !IsKnownSound(model) && seen.Add(model.Id) ? Draft(model) : null;
            if ((draft is null ? (shape as FlawedShape)?.Flaw : OwnFlaw(draft)) is { } flaw)
            {
                return member is null ? flaw : flaw.InMember(member);
            }

            foreach (var held in Held(draft))
            {
                open.Push(held);
            }
        }

        foreach (var id in seen)
        {
            _verdicts[id] = null;
        }

        return null;
    }

    private bool IsKnownSound(ModelShape model) => _verdicts.TryGetValue(model.Id, out var flaw) && flaw is null;

    /// <summary>The shapes that must be bindable for a model to be, the last first.</summary>
    private static IEnumerable<(Shape? Shape, string? Member)> Held(ModelDraft? draft)
    {
        foreach (var derived in draft?.Model.Derived.Reverse() ?? [])
        {
            yield return (derived, null);
        }

        foreach (var member in draft?.Members.Where(static member => member.Fallback is null).Reverse() ?? [])
        {
            yield return (member.Member.Field.Shape, member.Path);
        }
    }

    private Flaw? OwnFlaw(ModelDraft draft)
    {
        if (draft.Flaws.Find(static flaw => !flaw.IsWarning) is { } flaw)
        {
            return flaw;
        }

        var endless = draft.Members.Find(member => Needs(member.Needed, draft.Model.Id, []));
        return endless is null ? null : new Flaw(BindingCause.NeedsItself, draft.Symbol.Short(), endless.Member.Field.Name);
    }

    /// <summary>Whether a model is the target, or cannot be made without one.</summary>
    private bool Needs(ModelShape? model, string target, HashSet<string> seen)
    {
        const int MaxSeen = 500;
        if (model is null || seen.Count > MaxSeen || !seen.Add(model.Id))
        {
            return false;
        }

        return model.Id == target || Draft(model).Members.Exists(member => Needs(member.Needed, target, seen));
    }
}
