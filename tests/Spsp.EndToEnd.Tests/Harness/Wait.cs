using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Spsp.EndToEnd.Tests.Harness;

internal static class Wait
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.2);

    // Generous, since it is only reached by a test that fails.
    private static readonly TimeSpan UsualPatience = TimeSpan.FromMinutes(2);

    /// <summary>Asks again and again until the answer is not null.</summary>
    public static async Task<T> ForAsync<T>(Func<Task<T?>> probe, TimeSpan? patience = null, [CallerArgumentExpression(nameof(probe))] string what = "")
        where T : class
    {
        T? found = null;
        await UntilAsync(async () => (found = await probe()) is not null, patience, what);
        return found!;
    }

    public static async Task UntilAsync(Func<Task<bool>> condition, TimeSpan? patience = null, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        var clock = Stopwatch.StartNew();
        while (!await condition())
        {
            if (clock.Elapsed > (patience ?? UsualPatience))
            {
                throw new TimeoutException($"Waited {clock.Elapsed.TotalSeconds:0} s for: {what}");
            }

            await Task.Delay(Interval);
        }
    }

    public static Task UntilAsync(Func<bool> condition, TimeSpan? patience = null, [CallerArgumentExpression(nameof(condition))] string what = "") =>
        UntilAsync(() => Task.FromResult(condition()), patience, what);
}
