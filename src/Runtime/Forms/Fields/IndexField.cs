using System.Diagnostics.CodeAnalysis;
using UrlFramework.Binding;

namespace UrlFramework.Forms;

/// <summary>The hidden field that lists a row's key, such as <c>roles.Index=k1</c>.</summary>
internal sealed class IndexField(ShownField row) : FormField
{
    private static readonly FieldTraits s_traits = new() { IsHidden = true };

    public override string Name => FieldPaths.Join(row.Parent!.Name, "Index");

    public override string Id => row.Id + "_Index";

    [AllowNull]
    public override string Text
    {
        get => row.Key!;
        set => throw new InvalidOperationException("A row's key is part of its fields' names, and cannot be changed.");
    }

    public override IReadOnlyList<string> Errors => [];

    internal override ShownField Place => row;

    internal override FieldTraits Traits => s_traits;

    internal override IReadOnlyList<string> Texts => [Text];

    internal override bool IsTyped => true;

    internal override string LabelIn(IServiceProvider? services) => "";
}
