using FastEndpoints;

namespace Benchmarks.Requests;

public record ById(int Id);

public class EditEndpoint : Endpoint<ById, Item>
{
    public override void Configure()
    {
        Get("/cart/edit/{id:int}");
        AllowAnonymous();
    }

    public override Task HandleAsync(ById req, CancellationToken ct) => Send.OkAsync(new Item(req.Id, "tea"), ct);
}
