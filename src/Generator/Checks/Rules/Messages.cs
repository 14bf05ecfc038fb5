using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Checks;

/// <summary>Puts faults into words.</summary>
/// <remarks>
/// A subject has an enum of causes in <c>Model</c>, and here a function that gives each cause its rule and its message.
/// </remarks>
internal static class Messages
{
    private static readonly ConcurrentDictionary<Enum, DiagnosticDescriptor> s_descriptors = new();

    public static DiagnosticDescriptor DescriptorOf(Enum cause) => s_descriptors.GetOrAdd(cause, Describe);

    /// <summary>The rule, with the message format of one of its causes.</summary>
    public static DiagnosticDescriptor Saying(this DiagnosticDescriptor rule, string format) => Copy(rule, format, rule.HelpLinkUri);

    public static Diagnostic ToDiagnostic(this Fault fault, Location location, string? manual)
    {
        var properties = fault.FixData.ToImmutableDictionary(static pair => pair.Key, static pair => pair.Value);
        return Diagnostic.Create(DescriptorOf(fault.Cause).WithHelp(manual), location, properties, [.. fault.Arguments]);
    }

    /// <summary>The rule, with a link to its section of the manual.</summary>
    /// <param name="rule">The rule.</param>
    /// <param name="manual">The full path of the installed package's <c>diagnostics.md</c>, if the build gave one.</param>
    private static DiagnosticDescriptor WithHelp(this DiagnosticDescriptor rule, string? manual)
    {
        if (!Uri.TryCreate(manual, UriKind.Absolute, out var page))
        {
            return rule;
        }

        return Copy(rule, rule.MessageFormat, $"{page.AbsoluteUri}#{rule.Id.ToLowerInvariant()}");
    }

    private static DiagnosticDescriptor Describe(Enum cause) => cause switch
    {
        RouteCause route => RouteMessages.Describe(route),
        NameCause name => RouteMessages.Describe(name),
        ControllerCause controller => ControllerMessages.Describe(controller),
        AttributeCause attribute => ControllerMessages.Describe(attribute),
        UnseenCause unseen => ProjectMessages.Describe(unseen),
        ProjectCause project => ProjectMessages.Describe(project),
        TemplateCause template => TemplateMessages.Describe(template),
        UseCause use => UseMessages.Describe(use),
        BindingCause binding => BindingMessages.Describe(binding),
        CreationCause creation => BindingMessages.Describe(creation),
        _ => throw new ArgumentOutOfRangeException(nameof(cause), cause, "No subject describes this cause."),
    };

#pragma warning disable RS1017 // The id is that of a rule which is declared with a constant.
    private static DiagnosticDescriptor Copy(DiagnosticDescriptor rule, LocalizableString format, string help) =>
        new(rule.Id, rule.Title, format, rule.Category, rule.DefaultSeverity, rule.IsEnabledByDefault, rule.Description, help);
#pragma warning restore RS1017
}
