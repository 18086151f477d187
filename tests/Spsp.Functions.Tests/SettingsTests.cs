using Microsoft.ApplicationInsights.WorkerService;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Spsp.Functions.Storage;
using Spsp.Functions.Telemetry;

namespace Spsp.Functions.Tests;

public sealed class SettingsTests
{
    [Fact]
    public void Read_SomeOfEachKind_SetsThoseAndKeepsTheRest()
    {
        var settings = PipelineSettings.Read(Configuration(
            ("Spsp:SliceSeconds", "2.5"), ("Spsp:Defaults:trials", "7"), ("Spsp:Limits:MaxTasks", "9"), ("Spsp:Limits:MaxTrials", "11")));

        Assert.Equal((2.5, 7, 9, 11), (settings.SliceSeconds, settings.Defaults.Trials, settings.InputLimits.MaxTasks, settings.WorkLimits.MaxTrials));
        Assert.Equal(new PipelineSettings().RetryAttempts, settings.RetryAttempts);
    }

    [Theory]
    [InlineData("Spsp:Parallelism", "0", "Parallelism")]
    [InlineData("Spsp:Defaults:trails", "3", "trails")]
    [InlineData("Spsp:Limits:MaxTasks", "many", "MaxTasks")]
    [InlineData("Spsp:Limits:MaxTask", "5", "Spsp__Limits__MaxTask;")]
    [InlineData("Spsp:Slice", "5", "Slice")]
    public void Read_ABadSetting_NamesIt(string name, string value, string expected) =>
        Assert.Contains(expected, Assert.ThrowsAny<Exception>(() => PipelineSettings.Read(Configuration((name, value)))).Message, StringComparison.Ordinal);

    [Fact]
    public void Open_NoStorageSetting_SaysWhatToSet() =>
        Assert.Contains("AzureWebJobsStorage__accountName", Assert.Throws<InvalidOperationException>(() => StorageConnection.Open(Configuration())).Message, StringComparison.Ordinal);

    [Fact]
    public void AddTelemetry_NoConnectionString_AddsNothingThatCouldSend() => Assert.DoesNotContain(
        new ServiceCollection().AddTelemetry(Configuration()),
        service => service.ServiceType.FullName!.Contains("ApplicationInsights", StringComparison.Ordinal));

    [Fact]
    public void AddTelemetry_WithAConnectionString_LeavesMetadataLiveMetricsDependenciesAndSamplingOff()
    {
        var configuration = Configuration((TelemetryServices.ConnectionSetting, $"InstrumentationKey={Guid.Empty};IngestionEndpoint=http://127.0.0.1:9/"));
        using var services = new ServiceCollection().AddSingleton(configuration).AddTelemetry(configuration).BuildServiceProvider();

        var options = services.GetRequiredService<IOptions<ApplicationInsightsServiceOptions>>().Value;

        Assert.False(options.EnableAzureInstanceMetadataTelemetryModule || options.EnableQuickPulseMetricStream || options.EnableDependencyTrackingTelemetryModule);
        Assert.False(options.EnableAdaptiveSampling);
    }

    private static IConfiguration Configuration(params (string Name, string? Value)[] settings) =>
        new ConfigurationBuilder().AddInMemoryCollection(settings.ToDictionary()).Build();
}
