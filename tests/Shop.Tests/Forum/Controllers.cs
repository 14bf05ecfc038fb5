using UrlFramework;

namespace Shop.Tests.Forum;

[Resource]
public class TopicsController(Board board) : ActionController
{
    public string Show(int id) => board.Note($"show topic {id}");

    public string Update(int id) => board.Note($"{Request.Method} topic {id}");

    public string Destroy(int id) => board.Note($"{Request.Method} topic {id}");
}

/// <summary>Each action ends at the topic's URL, which also takes the action's own method.</summary>
[Resource(Parent = typeof(TopicsController))]
public class AnswersController(Board board) : ActionController
{
    public Reply Update(int topicId, int id) => BackToTopic(topicId, id);

    public Reply Destroy(int topicId, int id) => BackToTopic(topicId, id);

    private Reply BackToTopic(int topicId, int id)
    {
        board.Note($"{Request.Method} answer {id}");
        return Redirect(Routes.Topics.Show(topicId));
    }
}
