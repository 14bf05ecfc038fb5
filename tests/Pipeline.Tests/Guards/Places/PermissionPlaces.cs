namespace Pipeline.Tests;

public class PermissionOnActionController : ActionController
{
    [PermissionRequired("orders.edit")]
    public virtual string Index() => "in";
}

public class PermissionOnOverriddenActionController : PermissionOnActionController
{
    public override string Index() => "in";
}

[PermissionRequired("orders.edit")]
public class PermissionOnClassController : PlaceController;

public class PermissionOnBaseClassController : PermissionOnClassController;

public class PermissionOnFilterController : PlaceController
{
    [PermissionRequired("orders.edit")]
    protected override IResult? BeforeFilter() => null;
}

public class PermissionOnOverriddenFilterController : PermissionOnFilterController
{
    protected override IResult? BeforeFilter() => null;
}

public class PermissionOnAsyncFilterController : PlaceController
{
    [PermissionRequired("orders.edit")]
    protected override ValueTask<IResult?> BeforeFilterAsync() => default;
}

[ActionModule, PermissionRequired("orders.edit")]
public static class PermissionOnModule
{
    public static string Index() => "in";
}
