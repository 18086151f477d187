using System.Diagnostics;
using static System.FormattableString;

namespace Spsp.Cli.Output;

/// <summary>One line on standard error that counts the trials. It shows on a terminal only, and is wiped at the end.</summary>
internal sealed class ProgressLine : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    private readonly Terminal _terminal;
    private readonly long _total;
    private readonly long _doneBefore;
    private readonly string _hint;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim _ended = new();

    // A thread of its own, since the trials keep every thread of the pool busy.
    private readonly Thread? _painter;
    private long _done;

    public ProgressLine(Terminal terminal, long total, long done, string hint)
    {
        (_terminal, _total, _doneBefore, _done, _hint) = (terminal, total, done, done, hint);
        _painter = terminal.ShowsProgress ? new Thread(Paint) { IsBackground = true } : null;
        _painter?.Start();
    }

    public void Advance() => Interlocked.Increment(ref _done);

    public void Dispose()
    {
        _ended.Set();
        _painter?.Join();
        _ended.Dispose();
    }

    private static string Clock(double seconds) =>
        seconds < 120 ? Invariant($"{seconds:0} s") : seconds < 7200 ? Invariant($"{seconds / 60:0} min") : Invariant($"{seconds / 3600:0.0} h");

    private void Paint()
    {
        var longest = 0;
        while (!_ended.Wait(Interval))
        {
            var (done, seconds) = (Interlocked.Read(ref _done), _clock.Elapsed.TotalSeconds);
            var left = done > _doneBefore ? $", about {Clock(seconds * (_total - done) / (done - _doneBefore))} left" : "";
            var line = TerminalText.Wrap(Invariant($"{done:N0} of {_total:N0} trials in {Clock(seconds)}{left}. {_hint}."), _terminal.Width)[0];
            _terminal.Overwrite(line, longest = Math.Max(longest, line.Length));
        }

        if (longest > 0)
        {
            _terminal.Overwrite("", longest);
        }
    }
}
