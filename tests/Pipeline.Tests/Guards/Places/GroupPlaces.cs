namespace Pipeline.Tests;

public class GroupOnActionController : ActionController
{
    [MemberOfGroup("staff", "sales")]
    public virtual string Index() => "in";
}

public class GroupOnOverriddenActionController : GroupOnActionController
{
    public override string Index() => "in";
}

[MemberOfGroup("staff", "sales")]
public class GroupOnClassController : PlaceController;

public class GroupOnBaseClassController : GroupOnClassController;

public class GroupOnFilterController : PlaceController
{
    [MemberOfGroup("staff", "sales")]
    protected override IResult? BeforeFilter() => null;
}

public class GroupOnOverriddenFilterController : GroupOnFilterController
{
    protected override IResult? BeforeFilter() => null;
}

public class GroupOnAsyncFilterController : PlaceController
{
    [MemberOfGroup("staff", "sales")]
    protected override ValueTask<IResult?> BeforeFilterAsync() => default;
}

[ActionModule, MemberOfGroup("staff", "sales")]
public static class GroupOnModule
{
    public static string Index() => "in";
}
