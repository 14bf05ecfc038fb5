using System.Reflection;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Gives the members marked <c>[FromQuery]</c> their values in models that the serializer has made from the body.</summary>
internal sealed class SerializedQueryMembers(BindState state)
{
    private HashSet<object> Visited => field ??= new(ReferenceEqualityComparer.Instance);

    public void Fill(object? value, Shape shape)
    {
        if (value is null || !HoldsAny(shape) || state.IsFull || !Visited.Add(value))
        {
            return;
        }

        if (shape is CollectionShape collection)
        {
            FillRows(value, collection);
        }
        else
        {
            FillModel(value, ((ModelShape)shape).Of(value));
        }
    }

    private static bool HoldsAny(Shape shape) =>
        shape.Element is { } element ? HoldsAny(element) : shape is ModelShape { HoldsQueryMembers: true };

    private void FillRows(object rows, CollectionShape shape)
    {
        var frame = state.EnterRows();
        foreach (var (key, row) in shape.ElementsOf(rows))
        {
            frame.Position++;
            frame.Key = shape.KeyText(key);
            Fill(row, shape.Item);
        }

        state.Leave();
    }

    private void FillModel(object model, ModelShape shape)
    {
        var frame = state.EnterModel(shape);
        foreach (var member in shape.Members)
        {
            frame.Position++;
            if (member.IsBound && member.Is(MemberRules.InQuery))
            {
                var value = state.QueryMembers.Read(member, state);
                if (!value.IsMissing && !TrySet(model, shape, frame.Position, value.ToObject()))
                {
                    state.Fail("cannot be taken from the query beside this JSON, because it has no setter");
                }
            }
            else if (HoldsAny(member.Shape))
            {
                Fill(member.Get?.Invoke(model), member.Shape);
            }
        }

        state.Leave();
    }

    private bool TrySet(object model, ModelShape shape, int position, object? value)
    {
        var member = shape.Members[position];
        if (Equals(member.Get?.Invoke(model), value) || shape.TrySet(model, member, value))
        {
            return true;
        }

        // Generated code sets an init accessor only while it makes the model. A struct here would be a copy of its owner's.
        var property = state.Settings.JsonPlans.Of(shape).Members.PropertyAt(position)?.AttributeProvider as PropertyInfo;
        if (property is not { CanWrite: true } || shape.Type.IsValueType)
        {
            return false;
        }

        property.SetValue(model, value);
        return true;
    }
}
