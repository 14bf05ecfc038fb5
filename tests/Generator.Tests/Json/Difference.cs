namespace Generator.Tests.Json;

/// <summary>A way in which binding means to read JSON otherwise than Minimal APIs do. The manual repeats each sentence.</summary>
public sealed record Difference(string Sentence)
{
    public static readonly Difference LooseName = new("A member whose exact name is absent is also found by another spelling, such as `unit_price`.");
    public static readonly Difference Twice = new("A member that is given twice with different values is refused.");
    public static readonly Difference Needed = new("A member that cannot be null is refused if it is null, or if it is absent and has no default.");
    public static readonly Difference Implied = new("An absent collection is empty, and an absent `bool` is false. Those, and nullable members, need not be sent even if they are `required`.");
    public static readonly Difference EnumName = new("An enum is read by name without a converter.");
    public static readonly Difference Undefined = new("An undefined enum value, `NaN`, and a `DateTimeOffset` with no offset are refused.");
    public static readonly Difference FormText = new("A string may hold any [value](#values) as a form would send it, and `\"\"` is no value. The number `2.0` is a whole number.");
    public static readonly Difference Members = new("Public fields are set, and collections with only a getter are filled.");
    public static readonly Difference Order = new("Setters run in the order declared.");
    public static readonly Difference Attributes = new("Validation, `[BindNever]`, `[Bind]` and the names and sources that attributes give hold as for forms.");

    public static readonly Difference[] All = [LooseName, Twice, Needed, Implied, EnumName, Undefined, FormText, Members, Order, Attributes];
}
