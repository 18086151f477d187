using Microsoft.Extensions.Logging;

namespace Spsp.Dev.Hosting;

internal static partial class HostLog
{
    [LoggerMessage(Message = "{Message}{Fault}")]
    public static partial void WorkerSaid(this ILogger logger, LogLevel level, string message, string fault);
}
