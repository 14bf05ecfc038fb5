using System.Text.Json;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>Finds each input of one request in its source, and binds it there.</summary>
internal readonly struct InputReader(InputPlan plan, BindState state, Body body, bool isRead)
{
    private HttpRequest Request => state.Context.Request;

    /// <summary>Binds an input, whose errors are then in the state.</summary>
    /// <param name="input">The input.</param>
    /// <param name="made">What the server's own code gave for it.</param>
    /// <param name="sent">The field that it was read from, if any.</param>
    public Variant Read(Input input, Variant made, out Field sent)
    {
        var member = input.Member;
        sent = default;
        state.Start(member, member.Key);
        state.Rows = new RowTrace(input.IsForm);
        state.BlankIsNull = state.Settings.BlankIsNull;
        switch (input.Source)
        {
            case InputSource.Custom:
                return made.IsMissing ? MemberBinder.Absent(member, state) : made;
            case InputSource.Header:
                return BindAsItIs(member, Header(member));
            case InputSource.Path when Request.RouteValues[member.Key] is { } segment:
                return InputPlan.IsReadByCall(input)
                    ? Variant.Missing
                    : BindAsItIs(member, FieldSet.Of([segment.ToString()], state.Settings.Limits));
            case InputSource.Path when input.FallsBack:
                return HoldToRoute(member, ReadAnywhere(input));
            case InputSource.Query when input.FallsBack:
                return ReadAnywhere(input);
            case InputSource.Path:
                return MemberBinder.Absent(member, state);
            case InputSource.Query:
            case InputSource.Auto when isRead || IsDeleteByQuery():
                return ReadFields(input, state.Query, out sent);
            default:
                state.ReadsBody = true;
                return body.Fields is { } form ? ReadFields(input, form.Root, out sent) : ReadJsonOrNothing(input);
        }
    }

    // htmx sends the fields of a DELETE in the query.
    private bool IsDeleteByQuery() => body.IsEmpty && HttpMethods.IsDelete(Request.Method) && Request.QueryString.HasValue;

    /// <summary>Binds a header or a segment, which the option for blank texts does not cover.</summary>
    private Variant BindAsItIs(Member member, Field field)
    {
        state.BlankIsNull = false;
        return MemberBinder.Bind(member, field, state);
    }

    private Field Header(Member member)
    {
        var headers = Request.Headers;
        if (!headers.TryGetValue(member.Key, out var lines))
        {
            return default;
        }

        string?[] texts = member.Shape is ListShape ? headers.GetCommaSeparatedValues(member.Key) : lines.ToArray();
        return FieldSet.Of(texts.Length == 0 && member.Shape is Codec ? [""] : texts, state.Settings.Limits);
    }

    /// <summary>Binds a parameter with no attribute: from the body, then the query, unless the query is its own source.</summary>
    private Variant ReadAnywhere(Input input)
    {
        var member = input.Member;
        var inQuery = InputFields.FindValue(member, state.Query);
        if (isRead || (inQuery.IsSent && input.Source == InputSource.Query))
        {
            return MemberBinder.Bind(member, inQuery, state);
        }

        if (body.Fields is { } form && InputFields.FindValue(member, form.Root) is { IsSent: true } inForm)
        {
            return MemberBinder.Bind(member, inForm, state);
        }

        if (!plan.TakesBody && !body.Text.IsEmpty && ReadJson(input) is var value && (!value.IsMissing || state.Failures > 0))
        {
            return value;
        }

        return MemberBinder.Bind(member, inQuery, state);
    }

    private Variant HoldToRoute(Member member, Variant value)
    {
        if (value.IsMissing || value.IsNull || !plan.IsConstrained(member))
        {
            return value;
        }

        // A search box that was left empty is a segment that was left out.
        var text = member.Shape is Codec codec
            ? codec.FormatAny(value.ToObject()!)
            : string.Join('/', ValueTexts.Of(member.Shape, null, value.ToObject()) ?? []);
        if (text is "")
        {
            return MemberBinder.Absent(member, state);
        }

        var fits = text is not null && state.Settings.Segments!.Admits(state.Context, member.Key, text);
        return fits ? value : state.Fail("does not meet the constraints of its route");
    }

    private Variant ReadFields(Input input, Field all, out Field sent)
    {
        sent = InputFields.Find(input, plan.Inputs, all, out var isNamed);
        state.Record = PageRecord.Of(all, input.Member, isNamed);
        state.Prefix = isNamed ? input.Member.Key : "";
        state.Root = input.IsForm ? "" : state.Prefix;
        return MemberBinder.Bind(input.Member, sent, state);
    }

    private Variant ReadJsonOrNothing(Input input)
    {
        var member = input.Member;
        var isJson = input.Source != InputSource.Form && !body.Text.IsEmpty;
        var hasPaths = isJson || input.Source == InputSource.Form ? !InputFields.IsValue(member) : member.Shape is ModelShape;
        state.Root = hasPaths ? "" : member.Key;
        if (isJson)
        {
            return ReadJson(input);
        }

        var wantsJson = input.Source == InputSource.Json || (input.Source == InputSource.Auto && Request.HasJsonContentType());
        if (wantsJson && !member.Is(MemberRules.Nullable | MemberRules.HasDefault))
        {
            throw new RefusedException($"The body is empty, and JSON is required.");
        }

        // No body at all is a form with nothing ticked, and a model then names each field that it requires.
        return MemberBinder.Absent(member, state);
    }

    private Variant ReadJson(Input input)
    {
        state.Json = body.Text;
        try
        {
            var reader = JsonText.Open(body.Text.Span, state.Settings);
            if (input.IsForm && reader.TokenType == JsonTokenType.Null)
            {
                throw new RefusedException($"The body is the JSON value null, and an object is required.");
            }

            var value = input.FallsBack ? FindInJson(input, ref reader) : BindJson(input.Member, ref reader);

            // This finds whatever follows the value.
            reader.Read();
            return value;
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // If the text is sound, the exception is the app's own.
            JsonText.Check(body.Text.Span, state.Settings);
            throw;
        }
    }

    /// <summary>Binds a simple parameter from the member of its name or from its own members, or a list from an array.</summary>
    private Variant FindInJson(Input input, ref Utf8JsonReader reader)
    {
        var (member, value, seen) = (input.Member, Variant.Missing, default(Range));
        if (reader.TokenType != JsonTokenType.StartObject)
        {
            return input == plan.FirstList ? BindJson(member, ref reader) : value;
        }

        var whole = reader;
        var hasItsMembers = false;
        IEqualityComparer<string> names = HasExactName(reader, member.Key) ? StringComparer.OrdinalIgnoreCase : FieldNameComparer.Instance;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var name = reader.GetString()!;
            var isOwn = names.Equals(name, member.Key);
            hasItsMembers |= ModelShape.Behind(member.Shape)?.Find(name) is not null;
            reader.Read();

            // A webhook's payload may have an object or a list where the action has a simple parameter of that name.
            var isNested = reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
            if (!isOwn || (isNested && member.Shape is Codec { AsModel: null, MayMindCase: false }))
            {
                reader.Skip();
            }
            else if (seen.End.Value > 0)
            {
                JsonText.SkipRepeat(ref reader, seen, member.Key, state);
            }
            else
            {
                var start = (int)reader.TokenStartIndex;
                value = BindJson(member, ref reader);
                seen = start..(int)reader.BytesConsumed;
            }
        }

        return hasItsMembers && seen.End.Value == 0 ? BindJson(member, ref whole) : value;
    }

    private static bool HasExactName(Utf8JsonReader reader, string name)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (name.Equals(reader.GetString(), StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }

            reader.Skip();
        }

        return false;
    }

    private Variant BindJson(Member member, ref Utf8JsonReader reader) =>
        MemberBinder.Bind(member, ref reader, state.Settings.JsonPlans.Of(member), state);
}
