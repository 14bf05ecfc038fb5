namespace Pipeline.Tests;

public class SuperuserOnActionController : ActionController
{
    [SuperuserRequired]
    public virtual string Index() => "in";
}

public class SuperuserOnOverriddenActionController : SuperuserOnActionController
{
    public override string Index() => "in";
}

[SuperuserRequired]
public class SuperuserOnClassController : PlaceController;

public class SuperuserOnBaseClassController : SuperuserOnClassController;

public class SuperuserOnFilterController : PlaceController
{
    [SuperuserRequired]
    protected override IResult? BeforeFilter() => null;
}

public class SuperuserOnOverriddenFilterController : SuperuserOnFilterController
{
    protected override IResult? BeforeFilter() => null;
}

public class SuperuserOnAsyncFilterController : PlaceController
{
    [SuperuserRequired]
    protected override ValueTask<IResult?> BeforeFilterAsync() => default;
}

[ActionModule, SuperuserRequired]
public static class SuperuserOnModule
{
    public static string Index() => "in";
}
