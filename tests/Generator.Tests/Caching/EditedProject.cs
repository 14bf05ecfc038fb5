namespace Generator.Tests.Caching;

/// <summary>A project whose controllers and forms reach other declarations in every way that C# offers.</summary>
internal static class EditedProject
{
    private const string Library = """
        namespace Lib;
        public class Money { public decimal Amount { get; set; } public decimal Twice() { return Amount * 2; } }
        public class SpotAttribute([System.Runtime.CompilerServices.CallerLineNumber] int line = 0)
            : System.ComponentModel.DataAnnotations.ValidationAttribute { public int Line => line; }
        """;

    private static readonly TestProject s_project = new(
        """
        using static App.Paths;
        namespace App;
        public class CartController(Db db) : Base
        {
            // A note.
            public string Edit(int id) { return "edit"; }
            /// <summary>Saves.</summary>
            [JsonAction, Route(Saving)] public string Save(Order order) => "saved";
            public string Generic<T>() => "";
        }
        public class HomeController : ActionController { [Tag] public string Index([FromQuery] int page = Limits.First) => "home"; }
        """,
        """
        using System.ComponentModel.DataAnnotations;
        namespace App;
        public record Order(string Name, Line Line, Lib.Money Price) { private bool _isTaxed; }
        public partial class Line { [Range(1, 9)] public int Count { get; set; } public List<int> Sizes => []; }
        public abstract class Base : ActionController { public string Count() => "1"; }
        public static class Limits { public const int First = Roots.One; }
        public static class Roots { public const int One = 1; }
        public static class Paths { public const string Saving = "keep"; }
        public class TagAttribute(int weight = 1) : Attribute { public int Weight => weight; }
        public class Unrelated { private int _size; public int Size() => _size; }
        """,
        """
        namespace App;
        [Resource] public class ShopsController : ActionController { public string Show(int id) => ""; }
        [Resource(Parent = typeof(ShopsController))] public class ItemsController : ActionController { public string Index() => ""; }
        public class Db { public List<Book> Books { get; set; } = []; }
        public class Book { private int _reads; public string? Title { get; set; } public Author? Author { get; set; } }
        public class Author { public string? Pen { get; set; } }
        public class Receipt : Paper { public Author? Clerk { get; set; } }
        public class Paper;
        public abstract class Crud<T> : ActionController { [HttpPost] public string Put(T value) => ""; }
        public class NotesController : Crud<Note>
        {
            public Receipt Print(Filter filter) => new();
            public record Filter(Tone Tone, Period Period);
        }
        public record Period(int Days);
        public record Margin(int Width);
        public record Note([property: System.ComponentModel.DataAnnotations.Display(Name = nameof(Note._label))] string Text)
        {
            private string? _label;
            public Margin? Margin { get; init; }
        }
        public enum Tone { Low, High }
        """,
        """
        namespace Small { public enum Size { One } }
        namespace Large { public enum Size { Ten } }
        namespace App { using Small; /*first*/ public class FitController : ActionController { public string Try(Size size) => ""; } }
        namespace App { using Large; /*second*/ }
        """,
        """
        namespace App;
        public class Drafts
        {
            public void Write() { Form<Letter>? letter = null; }
            public record Letter(string Subject, Author Writer);
        }
        public class Survey
        {
            public void Clear() { /*body*/ }
            [System.ComponentModel.DataAnnotations.Required] public string? Answer { get; set; }
        }
        public class SurveyPage { public Form<Survey>? Form { get; set; } }
        """)
    {
        Files = { ["Templates/survey.cshtml"] = "@using App\n@model SurveyPage\n@Model.Form.Fields.Answer" },
    };

    public static Editor Open() => new(s_project, Library);
}
