using System.Runtime.CompilerServices;

namespace Generator.Tests.Snapshots;

internal static class VerifySetup
{
    [ModuleInitializer]
    internal static void Initialize()
    {
        DiffEngine.DiffRunner.Disabled = true;
        VerifySourceGenerators.Initialize();
    }
}
