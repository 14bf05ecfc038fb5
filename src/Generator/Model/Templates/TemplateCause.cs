namespace UrlFramework.Generators.Model;

/// <summary>What can be wrong with a template, or with the code that renders it.</summary>
internal enum TemplateCause
{
    MissingPage,
    MissingErrorPage,
    UnknownTemplate,
    WrongModel,
    NoModel,
    WrongBaseClass,
    MvcHtml,
    MvcUrl,
    MvcJson,
    MvcComponent,
    UnresolvedTilde,
    TildeOutsideUrl,
    GuardInMarkup,
    NotAwaited,
    UnknownAsset,
    MvcAttribute,
    MvcAttributeWithoutCounterpart,
    MvcVersionAttribute,
    MvcElement,
    TagHelpersOff,
    NeedsViewContext,
    ErrorPageModel,
    MalformedPartial,
}
