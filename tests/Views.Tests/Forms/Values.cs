using CsCheck;

namespace Views.Tests.Forms;

/// <summary>Random values, as far as a browser's controls can hold them.</summary>
internal sealed class Values(uint seed)
{
    private static readonly string[] s_pieces =
    [
        "a", "Z", "7", " ", "\"", "'", "<b>", "</textarea>", "&amp;", "&", "+", "%20", "=", ",", "\\",
        "é", "中", "😀", "\t", "\u00a0",
    ];

    private static readonly Gen<string> s_line = OneOf(s_pieces).Array[0, 6].Select(string.Concat);
    private static readonly Gen<string> s_lines = s_line.Array[1, 4].Select(lines => string.Join("\r\n", lines));

    private readonly PCG _random = new(1, seed);

    /// <summary>Text that is no number, date or name of a member.</summary>
    public string BadText() => Next(s_line) + "?" + Next(s_line);

    public Everything Everything() => new()
    {
        Line = Next(s_line),
        Notes = Next(s_lines),
        Size = Next(OneOf("s & m", "\"l\"", "xl")),
        Token = Next(s_lines),
        Letter = Next(OneOf('a', '<', '"', 'é')),
        Tiny = Next(Gen.SByte),
        Octet = Next(Gen.Byte),
        Small = Next(Gen.Short),
        Port = Next(Gen.UShort),
        Count = Next(Gen.Int),
        Unsigned32 = Next(Gen.UInt),
        Large = Next(Gen.OneOf(Gen.Long, OneOf(long.MinValue, long.MaxValue))),
        Huge = Next(Gen.OneOf(Gen.ULong, Gen.Const(ulong.MaxValue))),
        Vast = new Int128(Next(Gen.ULong), Next(Gen.ULong)),
        Maybe = Maybe(Next(Gen.Int)),
        Ratio = Next(Gen.Float.Where(float.IsFinite)),
        Measure = Next(Gen.Double.Where(double.IsFinite)),
        Price = Next(Gen.Decimal),
        IsOn = Next(Gen.Bool),
        Answer = Maybe(Next(Gen.Bool)),
        Key = Next(Gen.Guid),
        Link = Next(Gen.Bool) ? null : new Uri("https://shop.example/a?b=1&c=" + Next(Gen.UInt)),
        Version = Next(Gen.Byte.Array[1, 9]),
        Day = DateOnly.FromDateTime(Moment()),
        Clock = TimeOnly.FromDateTime(Moment()),
        Moment = DateTime.SpecifyKind(Moment(), Next(OneOf(DateTimeKind.Utc, DateTimeKind.Unspecified))),
        Birthday = Maybe(Moment().Date),
        Instant = new DateTimeOffset(Moment().AddTicks(7), TimeSpan.FromMinutes(Next(Gen.Int[-48, 48]) * 15)),
        Due = new DateTimeOffset(Moment().Date, TimeSpan.Zero),
        Duration = TimeSpan.FromTicks(Next(Gen.Long)),
        Listed = Next(Gen.Enum<Genre>()),
        Optional = Maybe(Next(Gen.Enum<Genre>())),
        Radio = Next(Gen.Enum<Genre>()),
        Ticked = (Days)Next(Gen.Int[0, 7]),
        Picked = (Days)Next(Gen.Int[0, 7]),
        Genres = Some(Enum.GetValues<Genre>()),
        Shelves = Some([1, 2, 3]),
        Numbers = Next(Gen.Int.List[0, 3]),
        Tags = Next(s_line.List[0, 3]),
        Studio = new Studio { City = Next(s_line), Founded = Maybe(DateOnly.FromDateTime(Moment())) },
        Roles = Roles(Next(Gen.Int[0, 3])),
    };

    public List<Role> Roles(int count) =>
        [.. Enumerable.Range(0, count).Select(i => new Role { Actor = i + Next(s_line), Scenes = Next(Gen.Int), IsLead = Next(Gen.Bool) })];

    private static Gen<T> OneOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(i => values[i]);

    private T Next<T>(Gen<T> values) => values.Generate(_random, null, out _);

    private T? Maybe<T>(T value)
        where T : struct => Next(Gen.Bool) ? value : null;

    private List<T> Some<T>(T[] all) => [.. all.Where(_ => Next(Gen.Bool))];

    // In whole minutes, seconds or milliseconds, since each is written differently.
    private DateTime Moment()
    {
        var unit = Next(OneOf(TimeSpan.TicksPerMinute, TimeSpan.TicksPerSecond, TimeSpan.TicksPerMillisecond));
        var day = DateTime.MinValue.AddDays(Next(Gen.Int[1, 3_652_000]));
        return day.AddTicks(Next(Gen.Long[0, TimeSpan.TicksPerDay - 1]) / unit * unit);
    }
}
