namespace UrlFramework.Generators.Model;

/// <summary>What can be wrong with a route, alone or among others.</summary>
internal enum RouteCause
{
    Duplicate,
    PossibleDuplicate,
    SlowMatcher,

    MalformedTemplate,
    MalformedRoute,
    MalformedName,

    UnknownParameter,
    MisspeltParameter,
    CollectionInPath,
    NotInPath,
    ListNeedsCatchAll,
    OptionalButRequired,
    ListWithDefault,
    InvalidDefault,
    NeverMatches,
    ParameterLeftOut,
    FixedWithoutValue,
    FixedUnknown,
    FixedTwice,
    FixedWrongValue,

    ParentIsNoResource,
    ParentCycle,
    NoMethodLeft,
    ParentKeyMissed,
    ParentKeyInModel,
    ParentHasNoKey,
    KeyIsNeverTaken,
    IndexOfSingular,
}

/// <summary>How one name can come to stand for two things.</summary>
internal enum NameCause
{
    RouteName,
    Helper,
    HelperIsClass,
    RoutesClassTaken,
    RoutesClassOfLibrary,
    RoutesClassOfTwoLibraries,
    RoutesClassHidden,
    RoutesClassHides,
}

/// <summary>Why a class or a method cannot be served.</summary>
internal enum ControllerCause
{
    Unreachable,
    ModuleNotStatic,
    Generic,
    AsyncVoid,
    ArgumentList,
    ResultCannotOutlive,
    MvcResult,
    Conditional,
    Outranked,
    TwoRenderers,
    UnusableContext,
    NotAnHttpMethod,
}

/// <summary>Why an attribute would not do what it says.</summary>
internal enum AttributeCause
{
    RoutesInCode,
    CannotBeNamed,
    MvcFilter,
    MvcAntiforgeryFilter,
    MvcCacheFilter,
    MvcApiFilter,
    GuardOnOtherMethod,
    GuardOutsideController,

    SteersInMvc,
    RestrictsOnOtherFilter,

    OnlyForMvc,
    AreaOnAction,
    BindsProperty,
    SharesProperty,
    ValidatesNothing,
    OnFilter,
    OnOtherMethod,

    LiftedGuard,
}

/// <summary>What another source generator can supply, out of this one's sight.</summary>
internal enum UnseenCause
{
    Type,
    UnresolvedType,
    Action,
    Override,
    Attribute,
    UnresolvedAttribute,
    UnresolvedInputAttribute,
    UnresolvedDefault,
    Member,
}

/// <summary>What can be wrong with a project as a whole.</summary>
internal enum ProjectCause
{
    LanguageVersion,
    RoutesClassIsNoName,
    NothingExcluded,
    RouteFileHeader,
    RouteFileIsLater,
    RouteAdded,
    RouteChanged,
    RouteRemoved,
}
