namespace Pipeline.Tests;

public class LoginOnActionController : ActionController
{
    [LoginRequired]
    public virtual string Index() => "in";
}

public class LoginOnOverriddenActionController : LoginOnActionController
{
    public override string Index() => "in";
}

[LoginRequired]
public class LoginOnClassController : PlaceController;

public class LoginOnBaseClassController : LoginOnClassController;

public class LoginOnFilterController : PlaceController
{
    [LoginRequired]
    protected override IResult? BeforeFilter() => null;
}

public class LoginOnOverriddenFilterController : LoginOnFilterController
{
    protected override IResult? BeforeFilter() => null;
}

public class LoginOnAsyncFilterController : PlaceController
{
    [LoginRequired]
    protected override ValueTask<IResult?> BeforeFilterAsync() => default;
}

[ActionModule, LoginRequired]
public static class LoginOnModule
{
    public static string Index() => "in";
}
