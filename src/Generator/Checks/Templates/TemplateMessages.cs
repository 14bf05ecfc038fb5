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
        TemplateCause.GuardInMarkup => Rules.CannotServe.Saying(
            "A guard here would guard nothing: it works only in an ActionController or an [ActionModule]. Use [Authorize]."),
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };
}
