using System.Globalization;
using System.Runtime.InteropServices;
using Azure;
using Spsp.Dev;
using Spsp.Dev.Hosting;
using Spsp.Dev.Launching;

using var stop = new CancellationTokenSource();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, StopInOrder);
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, StopInOrder);
using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, StopInOrder);

var exitCodeWhenStopped = ExitCode.Success;
try
{
    if (args is [DevelopmentHost.Verb, var appFolder, var port])
    {
        await DevelopmentHost.RunAsync(appFolder, int.Parse(port, CultureInfo.InvariantCulture), stop.Token);
        return ExitCode.Success;
    }

    var command = new LaunchCommand();
    command.SetAction(_ => { });
    var parsed = command.Parse(args);
    if (parsed.Action != command.Action)
    {
        // Help, the version, or a usage error.
        return parsed.Invoke() == 0 ? ExitCode.Success : ExitCode.BadInput;
    }

    var options = command.Read(parsed);
    exitCodeWhenStopped = options.Once ? ExitCode.Interrupted : ExitCode.Success;
    return await new Launcher(options).RunAsync(stop.Token);
}
catch (Exception error) when (stop.IsCancellationRequested && error is OperationCanceledException or DevException)
{
    return exitCodeWhenStopped;
}
catch (Exception error) when (error is DevException or RequestFailedException or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return ExitCode.BadInput;
}

void StopInOrder(PosixSignalContext signal)
{
    signal.Cancel = true;
    _ = stop.CancelAsync();
}
