using System.Reflection;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Gives the members marked <c>[FromQuery]</c> their values in models that the serializer has made from the body.</summary>
internal static class SerializedQueryMembers
{
    public static void Fill(object value, BoundShape shape, BindState state)
    {
        if (shape.HoldsQueryMembers)
        {
            Fill(value, shape, new HashSet<object>(ReferenceEqualityComparer.Instance), state);
        }
    }

    private static void Fill(object? value, BoundShape shape, HashSet<object> visited, BindState state)
    {
        if (value is null || !shape.HoldsQueryMembers || state.IsFull || !visited.Add(value))
        {
            return;
        }

        if (shape is CollectionShape collection)
        {
            FillRows(value, collection, visited, state);
        }
        else if (shape is ModelShape model)
        {
            FillModel(value, model.Of(value), visited, state);
        }
    }

    private static void FillRows(object rows, CollectionShape shape, HashSet<object> visited, BindState state)
    {
        var frame = state.EnterRows();
        foreach (var (key, row) in shape.ElementsOf(rows))
        {
            frame.Position++;
            frame.Key = shape.KeyText(key);
            Fill(row, shape.ItemBinder, visited, state);
        }

        state.Leave(frame);
    }

    private static void FillModel(object model, ModelShape shape, HashSet<object> visited, BindState state)
    {
        var frame = state.EnterModel(shape.Members);
        for (var i = 0; i < shape.Members.Length; i++)
        {
            var member = shape.Members[i];
            frame.Position = i;
            if (member.IsBound && member.Is(MemberRules.InQuery))
            {
                FillMember(model, shape, i, state);
            }
            else if (member.Binder.HoldsQueryMembers)
            {
                Fill(member.Get?.Invoke(model), member.Binder, visited, state);
            }
        }

        state.Leave(frame);
    }

    private static void FillMember(object model, ModelShape shape, int position, BindState state)
    {
        var value = state.QueryMembers.Bind(shape.Members[position], state);
        if (!value.IsMissing && !TrySet(model, shape, position, value.ToObject(), state))
        {
            state.Fail("cannot be taken from the query beside this JSON, because it has no setter");
        }
    }

    private static bool TrySet(object model, ModelShape shape, int position, object? value, BindState state)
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
