namespace Lotwise.Tests.Support;

/// <summary>A test that needs the shell, the signals or the limits of Linux.</summary>
internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux.";
}
