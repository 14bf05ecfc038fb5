using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;

namespace UrlFramework.Binding;

/// <summary>Keeps <c>Request.Form</c> working after binding has consumed a URL-encoded body.</summary>
internal sealed class ReadFormFeature : IFormFeature
{
    public List<KeyValuePair<string, string>> Pairs { get; } = [];

    public bool HasFormContentType => true;

    public IFormCollection? Form
    {
        get => field ??= Collect();
        set;
    }

    public IFormCollection ReadForm() => Form!;

    public Task<IFormCollection> ReadFormAsync(CancellationToken cancellationToken) => Task.FromResult(Form!);

    private FormCollection Collect()
    {
        var fields = default(KeyValueAccumulator);
        foreach (var (name, value) in Pairs)
        {
            fields.Append(name, value);
        }

        return new FormCollection(fields.GetResults());
    }
}
