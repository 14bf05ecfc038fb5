using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Checks;

/// <summary>The words for each <see cref="TemplateCause"/>.</summary>
internal static class TemplateMessages
{
    public static DiagnosticDescriptor Describe(TemplateCause cause) => cause switch
    {
        TemplateCause.MissingPage => Rules.MissingTemplate.Saying(
            "There is no template '{0}'. Create {1}, or give the action a renderer such as [JsonAction]."),
        TemplateCause.MissingView => Rules.MissingTemplate.Saying(
            "There is no view {2}, and no template '{0}'. Create the view or {1}, or give the action a renderer such as [JsonAction]."),
        TemplateCause.MissingErrorPage => Rules.MissingTemplate.Saying("There is no template '{0}'. Create {1}."),
        TemplateCause.UnknownTemplate => Rules.UnknownName.Saying("There is no template '{0}'. Create {1}, or correct the name."),
        TemplateCause.WrongModel => Rules.MissingTemplate.Saying(
            "{0} has '@model {1}', but is given a '{2}'. Change one to suit the other."),
        TemplateCause.NoModel => Rules.MissingTemplate.Saying("{0} has '@model {1}', but is given no model. Change one to suit the other."),
        TemplateCause.WrongBaseClass => Rules.ForeignTemplate.Saying(
            "{0} does not inherit ActionTemplate. Put '@inherits UrlFramework.ActionTemplate<TModel>' in Templates/_ViewImports.cshtml."),
        TemplateCause.MvcHtml => Rules.ForeignTemplate.Saying(
            "Of MVC's 'Html', an ActionTemplate has only Raw. Use PartialAsync for a partial, and <input field=\"…\"> for a field."),
        TemplateCause.MvcUrl => Rules.ForeignTemplate.Saying(
            "MVC's 'Url' is null in an ActionTemplate. Use the helpers in {0}, or UrlFor."),
        TemplateCause.MvcJson => Rules.ForeignTemplate.Saying("MVC's 'Json' is null in an ActionTemplate. Use JsonSerializer."),
        TemplateCause.MvcComponent => Rules.ForeignTemplate.Saying(
            "MVC's 'Component' is null in an ActionTemplate. Use PartialAsync, and '@inject' what the partial needs."),
        TemplateCause.UnresolvedTilde => Rules.ForeignTemplate.Saying(
            "'~/' would be sent as it is. Put '@addTagHelper *, UrlFramework.Runtime' in Templates/_ViewImports.cshtml."),
        TemplateCause.TildeOutsideUrl => Rules.ForeignTemplate.Saying(
            "'~/' is not resolved in '{0}', and would be sent as it is. Write {0}=\"@Asset(\"…\")\"."),
        TemplateCause.NotAwaited => PageRules.NotAwaited,
        TemplateCause.UnknownAsset => PageRules.UnknownAsset,
        TemplateCause.MvcAttribute => PageRules.MvcAttribute,
        TemplateCause.MvcAttributeWithoutCounterpart => PageRules.MvcAttribute.Saying(
            "MVC's '{0}' does nothing here, and is sent to the browser. Remove it, and write the markup that it stood for."),
        TemplateCause.MvcVersionAttribute => PageRules.MvcAttribute.Saying(
            "MVC's '{0}' does nothing here, and is sent to the browser. Remove it: MapStaticAssets() fingerprints each '~/' URL."),
        TemplateCause.MvcElement => PageRules.MvcElement,
        TemplateCause.TagHelpersOff => PageRules.TagHelpersOff,
        TemplateCause.NeedsViewContext => PageRules.NeedsViewContext,
        TemplateCause.ErrorPageModel => PageRules.ErrorPageModel,
        TemplateCause.MalformedPartial => PageRules.MalformedPartial,
        TemplateCause.MvcMember => Rules.ForeignTemplate.Saying("Only MVC has '{0}'. Write {1} instead."),
        TemplateCause.MethodNotCalled => PageRules.MethodNotCalled,
        TemplateCause.LayoutWithoutBody => PageRules.LayoutWithoutBody,
        TemplateCause.ViewLocalizer => PageRules.ViewLocalizer,
        TemplateCause.MisspeltAttribute => PageRules.DeadAttribute,
        TemplateCause.OptionsWithoutField => PageRules.DeadAttribute.Saying(
            "'options' works only on a <select> that has 'field', and here is sent to the browser. " +
            "Add field=\"Model.Fields.…\", or write each <option> in a loop."),
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };
}
