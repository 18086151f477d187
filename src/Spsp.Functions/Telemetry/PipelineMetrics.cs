using Microsoft.ApplicationInsights;
using Microsoft.ApplicationInsights.DataContracts;
using Spsp.Core.Results;

namespace Spsp.Functions.Telemetry;

/// <summary>The app's metrics. Without Application Insights there is no client, and nothing is sent.</summary>
internal sealed class PipelineMetrics(TelemetryClient? client = null)
{
    public void TrialsEnded(IReadOnlyList<TrialSummary> trials)
    {
        Track("TrialSeconds", [.. trials.Select(trial => trial.Seconds)]);
        Track("EvaluationsPerSecond", [.. trials.Where(trial => trial.Seconds > 0).Select(trial => trial.Evaluations / trial.Seconds)]);
    }

    public void RunEnded(RunResult result) => Track("Gap", result.Gap is { } gap ? [gap] : [], ("Algorithm", result.Options.Algorithm));

    /// <param name="reason">A word of ours, never a message.</param>
    public void Rejected(string source, string reason) => Track("Rejections", [1], ("Source", source), ("Reason", reason));

    // Sent as they come, a batch at a time: an instance may be scaled away before a minute's aggregate is due.
    private void Track(string name, double[] values, params (string Name, string Value)[] dimensions)
    {
        if (client is null || values.Length == 0)
        {
            return;
        }

        var metric = new MetricTelemetry { Name = name, Count = values.Length, Sum = values.Sum(), Min = values.Min(), Max = values.Max() };
        foreach (var (dimension, value) in dimensions)
        {
            metric.Properties[dimension] = value;
        }

        client.TrackMetric(metric);
    }
}
