using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Recipes.Tests.Api;

public record NoteDraft([StringLength(20)] string Title, [Range(1, 5)] int Stars = 3, Dictionary<string, string>? Labels = null);

public record Note(int Id, string Title, int Stars, Dictionary<string, string> Labels);

public record NoteSearch(Dictionary<string, string> Labels, [Range(1, 5)] int MinStars = 1);

public sealed class Notes : ConcurrentDictionary<int, Note>
{
    private int _lastId;

    public bool HasTitle(string title) => Values.Any(note => note.Title == title);

    public Note Add(NoteDraft draft) => Save(Interlocked.Increment(ref _lastId), draft);

    public Note Save(int id, NoteDraft draft) => this[id] = new(id, draft.Title, draft.Stars, draft.Labels ?? []);
}

[JsonAction, AllowCrossSite, LoginRequired]
public abstract class ApiController : ActionController;

[Resource]
public class NotesController(Notes notes) : ApiController
{
    [AllowAnonymous]
    public List<Note> Index(NoteSearch search) =>
        [.. notes.Values.Where(note => note.Stars >= search.MinStars && search.Labels.All(note.Labels.Contains))];

    public Note? Show(int id) => notes.GetValueOrDefault(id);

    public Results<Created<Note>, ValidationProblem> Create(Form<NoteDraft> form)
    {
        if (form.IsValid && notes.HasTitle(form.Value.Title))
        {
            form.Errors.Add(nameof(NoteDraft.Title), "Another note has this title.");
        }

        if (!form.IsValid)
        {
            return TypedResults.ValidationProblem(form.Errors.ToDictionary(field => field.Key, field => field.Value.ToArray()));
        }

        var note = notes.Add(form.Value);
        return TypedResults.Created(Urls.Notes.Show(note.Id), note);
    }

    public Note? Update(int id, NoteDraft draft) => notes.ContainsKey(id) ? notes.Save(id, draft) : null;

    [MemberOfGroup("staff")]
    public void Destroy(int id) => notes.TryRemove(id, out _);

    [HttpPost]
    public bool Check(Form<NoteDraft> form) => form.IsValid;

    public Note Best() => notes.Values.MaxBy(note => note.Stars) ?? throw new InvalidOperationException("The store is empty.");
}
