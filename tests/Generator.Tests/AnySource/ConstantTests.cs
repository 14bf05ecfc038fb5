namespace Generator.Tests.AnySource;

/// <summary>Defaults and attribute arguments, which generated code has to spell again.</summary>
public class ConstantTests
{
    private static readonly string[] s_parameters =
    [
        "int x = int.MinValue", "long x = long.MinValue", "ulong x = ulong.MaxValue", "uint x = 4000000000", "sbyte x = -128", "byte x = 255", "short x = -1", "ushort? x = 7",
        "nint x = -5", "nuint x = 5", "double x = double.NaN", "double x = double.NegativeInfinity", "double x = -0.0", "double x = double.Epsilon", "double? x = 1",
        "float x = float.MaxValue", "float x = 0.1f", "decimal x = -1.50m", "decimal? x = decimal.MaxValue", "bool x = true", "bool? x = null", @"char x = '\''", @"char x = '\0'",
        @"string x = ""a\""\\\n\u2028{0}""", "string x = \"\"", "string? x = default", "string x = null!", "string x = nameof(Size)", "Size x = Size.Large", "Size? x = Size.Large", "Size x = (Size)(-9)",
        "Size x = default", "Bits x = Bits.A | Bits.B", "Bits x = (Bits)ulong.MaxValue", "Guid x = default", "Guid x = new()", "DateOnly? x = null", "TimeSpan x = default(TimeSpan)", "Uri? x = null",
        "[Optional] int x", "[Optional] string x", "[Optional, DefaultParameterValue(7)] long x", "[Optional, DateTimeConstant(630822816000000000)] DateTime x",
    ];

    [Theory]
    [InlineData("")]
    [InlineData("[FromQuery]")]
    public Task An_omitted_argument_has_the_value_that_CSharp_gives_it(string source) => new TestProject($$"""
        using System.Runtime.CompilerServices;
        using System.Runtime.InteropServices;
        public enum Size { Small, Large }
        [Flags] public enum Bits : ulong { A = 1, B = 2 }
        public class CartController : ActionController
        {
            {{string.Join("\n", s_parameters.Select((parameter, n) => $$"""
                private static object? Own{{n}}({{parameter}}) => x;
                public string A{{n}}({{source}} {{parameter}}) => $"{{n}} {Equals(x, Own{{n}}()) && $"{x}" == $"{Own{{n}}()}"}";
                """))}}
        }
        """).AnswersAsync([.. s_parameters.Select((_, n) => ($"/cart/a{n}/", $"{n} True"))]);

    [Fact]
    public Task An_attribute_is_made_again_with_the_arguments_that_reflection_sees()
    {
        string[] attributes =
        [
            "Note(1)", "Note(1L)", "Note((byte)1)", "Note((object)1)", "Note(-1.5f)", "Note('\\n')", "Note((string?)null)", "Note(DayOfWeek.Friday)", "Note((DayOfWeek)(-1))",
            "Note(typeof(Dictionary<,>))", "Note(typeof(List<int?>[]))", "Note(typeof(void))", "Note(new[] { 1, 2 })", "Note(new object?[] { null, \"a\", new[] { DayOfWeek.Monday } })",
            "Note(\"a\", \"b\")", "Note(1, @class = (short)2)", "Note<Guid>",
        ];
        return new TestProject($$"""
            using System.Reflection;
            public class NoteAttribute : Attribute
            {
                private readonly string _text;
                public NoteAttribute(int value) => _text = $"int {value}";
                public NoteAttribute(string? value) => _text = $"string {value}";
                public NoteAttribute(object? value) => _text = Show(value);
                public NoteAttribute(string first, params string[] rest) => _text = first + Show(rest);
                public object? @class { get; set; }
                public override string ToString() => $"{GetType()} {_text} {Show(@class)}";
                private static string Show(object? value) =>
                    $"{value?.GetType()} {(value is Array items ? string.Join(",", items.Cast<object>().Select(Show)) : value)}";
            }
            public class NoteAttribute<T>() : NoteAttribute(0);
            public class CartController : ActionController
            {
                private string Same(string name) =>
                    $"{name} {HttpContext.GetEndpoint()!.Metadata.GetMetadata<NoteAttribute>()!.ToString() == GetType().GetMethod(name)!.GetCustomAttribute<NoteAttribute>()!.ToString()}";
                {{string.Join("\n", attributes.Select((attribute, n) => $"[{attribute}] public string A{n}() => Same(nameof(A{n}));"))}}
            }
            """).AnswersAsync([.. attributes.Select((_, n) => ($"/cart/a{n}/", $"A{n} True"))]);
    }
}
