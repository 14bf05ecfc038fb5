namespace UrlFramework.Generators.Model;

/// <summary>What can be wrong with an action's parameter, or with a model that it takes.</summary>
internal enum BindingCause
{
    // The parameter.
    SeveralSources,
    RefStructService,
    FormOfSimpleType,
    NeverBound,
    AsParameters,
    FormCollection,
    ModelInPath,
    ModelInHeader,
    FileOutsideForm,
    SecondBody,
    ValidatedPathList,
    OnlyJson,

    // Its type.
    UnnameableType,
    Delegate,
    Stream,
    NotConcrete,
    NoConstructor,
    NothingToBind,
    UnknownList,
    UnknownMap,
    Endless,

    // A member of a model.
    MemberUnnameable,
    MemberNotMade,
    MemberOfService,
    MemberHasNoConstructor,
    MemberIsUnknownCollection,
    MemberHasNoSetter,
    MemberHasSource,
    MembersClash,
    RequiredAndConstructed,
    RequiredAndHidden,
    NeedsItself,

    // An attribute on any of those.
    ModelBinder,
    UnreadableAttribute,
    DecidedInCode,
    BindNamesNoMember,
    TypeConverterIgnored,
    MvcValidatorIgnored,
    ValidatorOnGivenValue,
    BindAsyncIgnored,
    NoTextForLinks,
    NoEffect,
}

/// <summary>Why a controller cannot be made, or one of its methods cannot be called.</summary>
internal enum CreationCause
{
    NoConstructor,
    SeveralConstructors,
    NotAService,
    RequiredMember,
    PassedByReference,
}
