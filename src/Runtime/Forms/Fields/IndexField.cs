using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>The hidden field that lists a row's key, such as <c>roles.Index=k1</c>. It acts as a hidden member of that row.</summary>
internal sealed class IndexField : FormField
{
    private const string Index = "Index";

    private static readonly Member s_member = new(Index, Codecs.Text, MemberRules.Hidden) { Alias = Index };

    public IndexField(FormNode row)
        : base(new FormNode(row.Form, s_member.Shape, null, null) { Parent = row, Member = s_member }) => Node.Replace(row.Key!);

    public override string Name => FieldPaths.Join(Node.Parent!.Parent!.Name, Index);

    [AllowNull]
    public override string Text
    {
        get => Node.Text;
        set => throw new InvalidOperationException("A row's key is part of its fields' names, and cannot be changed.");
    }

    public override IReadOnlyList<string> Errors => [];

    public override FormField this[string key] => throw new InvalidOperationException($"The field '{Name}' has no items.");

    private protected override string OwnLabel => "";
}
