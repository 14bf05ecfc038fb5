namespace Binding.Tests;

public abstract class Watched
{
    private readonly List<string> _set = [];

    public virtual string? Inherited { get; init => field = Note(value); }

    public override string ToString() => string.Join(" ", _set);

    protected T Note<T>(T value, [System.Runtime.CompilerServices.CallerMemberName] string member = "")
    {
        _set.Add(member);
        return value;
    }
}

public class Biography : Watched
{
    public string? Nick { get; init => field = Note(value!.Trim()); }

    public required string? Motto { get; init => field = Note(value!.Trim()); }

    [BindNever]
    public required int Owner { get; set => field = Note(value); }

    public List<string>? Tags { get; set => field = Note(value); }

    public List<string> Links { get; set => field = Note(value); } = [];

    public bool IsPublic { get; init => field = Note(value); }
}

public class Slice<T> : Watched
    where T : struct
{
    public T? First { get; init => field = Note(value); }

    public int Size { get; init => field = Note(value); } = 20;
}

public class SetterController : ActionController
{
    public string Biography(Biography biography) => $"{biography}";

    public string Paged(Slice<int> paged) => $"{paged} {paged.First} {paged.Size}";
}

public class SetterTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("biography", "other=1", "")]
    [InlineData("biography", "{}", "")]
    [InlineData("biography", "nick=a&inherited=b", "Inherited Nick")]
    [InlineData("biography", """{"isPublic":false,"links":[],"tags":null,"motto":"m","owner":1}""", "Motto Tags Links IsPublic")]
    [InlineData("paged", "first=1", "First 1 20")]
    [InlineData("paged", """{"size":5,"inherited":null}""", "Inherited Size  5")]
    public async Task A_setter_runs_once_and_only_for_a_member_that_was_sent(string action, string body, string expected) =>
        Assert.Equal(expected, (await server.SendAsync($"/setter/{action}/", body)).Ok);
}
