using Microsoft.AspNetCore.Http.Metadata;

namespace UrlFramework.Binding;

/// <summary>Gives the app's limit on fields to the platform's form reader. A later <c>[RequestFormLimits]</c> replaces it.</summary>
internal sealed class FormLimits(Func<BindingLimits> limits, IServiceProvider services) : IFormOptionsMetadata
{
    public int? ValueCountLimit => field ??= FormRules.MaxFieldsOf(limits(), services);

    public bool? BufferBody => null;

    public int? MemoryBufferThreshold => null;

    public long? BufferBodyLengthLimit => null;

    public int? KeyLengthLimit => null;

    public int? ValueLengthLimit => null;

    public int? MultipartBoundaryLengthLimit => null;

    public int? MultipartHeadersCountLimit => null;

    public int? MultipartHeadersLengthLimit => null;

    public long? MultipartBodyLengthLimit => null;
}
