using Microsoft.AspNetCore.Http;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.Timers;
using Spsp.Dev.Hosting.Bindings;

namespace Spsp.Dev.Hosting.Http;

/// <summary>Runs a timer function on request. As in Azure, the answer does not wait for it.</summary>
internal sealed class ManualTimers(IReadOnlyList<AppFunction> functions, Func<IJobHost> jobs)
{
    public const string Route = "admin/functions/{name}";

    public Task HandleAsync(string name, HttpContext context)
    {
        var timer = functions.FirstOrDefault(function => function.Trigger.Type == "timerTrigger" && function.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (timer is null || !HttpMethods.IsPost(context.Request.Method))
        {
            return Results.NotFound().ExecuteAsync(context);
        }

        _ = jobs().CallAsync(timer.Name, new Dictionary<string, object> { [timer.Trigger.Name] = new TimerInfo(null, new ScheduleStatus()) });
        return Results.Accepted().ExecuteAsync(context);
    }
}
