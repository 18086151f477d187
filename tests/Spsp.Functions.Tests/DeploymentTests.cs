using System.Globalization;
using System.Reflection;
using System.Runtime.Versioning;
using System.Text.RegularExpressions;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Configuration;
using Spsp.Functions.Storage;
using Spsp.Functions.Telemetry;
using Spsp.Functions.Triggers;

namespace Spsp.Functions.Tests;

/// <summary>Holds the names and settings in infra/ against the app, since nothing else would notice them drift before a deployment.</summary>
public sealed class DeploymentTests
{
    private const string App = "infra/modules/app.bicep";
    private const string Subscription = "infra/subscription.bicep";

    private static readonly Assembly Functions = typeof(PipelineSettings).Assembly;

    [Fact]
    public void AppSettings_InTheTemplate_AreThoseThatTheAppAndItsHostRead() => Assert.Equal(
        [
            $"{StorageNames.Connection}__accountName",
            $"{StorageNames.Connection}__credential",
            $"{StorageNames.Connection}__clientId",
            TelemetryServices.ConnectionSetting,
            $"AzureWebJobs.{BlobFunction(BlobTriggerSource.LogsAndContainerScan).Name}.Disabled",
            $"AzureWebJobs.{nameof(IngestTriggers.IngestMissed)}.Disabled",
            $"{PipelineSettings.Section}__{nameof(PipelineSettings.Parallelism)}",
        ],
        SettingNames());

    [Fact]
    public void AppSettings_InTheTemplate_AreEnoughForTheApp()
    {
        var settings = SettingNames().Select(name => KeyValuePair.Create(name.Replace("__", ":", StringComparison.Ordinal), (string?)"123"));
        var configuration = new ConfigurationBuilder().AddInMemoryCollection(settings).Build();

        Assert.Equal(123, PipelineSettings.Read(configuration).Parallelism);

        // This only makes clients, and throws where no setting names the account.
        Assert.NotNull(StorageConnection.Open(configuration));
    }

    [Fact]
    public void Subscription_ForTheTriggersContainer_CallsTheEventGridFunction()
    {
        var (name, trigger) = BlobFunction(BlobTriggerSource.EventGrid);

        Assert.Equal([name], Find(Subscription, @"functionName=Host\.Functions\.(\w+)"));
        Assert.Equal([trigger.BlobPath.Split('/')[0]], Find(Subscription, @"/containers/([\w-]+)/'"));
    }

    [Theory]
    [InlineData("infra/modules/storage.bicep", "app-package")]
    [InlineData("infra/modules/access.bicep")]
    public void Containers_InTheTemplates_AreTheApps(string template, params string[] others) =>
        Assert.Equal([StorageNames.InstancesContainer, StorageNames.ResultsContainer, .. others], Find(template, @"'containers'[^{]*\{\s*name: '([^']+)'"));

    [Fact]
    public void Runtime_InTheTemplate_IsTheOneThatTheAppTargets() => Assert.Equal(
        [new FrameworkName(Functions.GetCustomAttribute<TargetFrameworkAttribute>()!.FrameworkName).Version.ToString()],
        Find(App, @"name: 'dotnet-isolated', version: '([^']+)'"));

    [Fact]
    public void Instance_InTheTemplate_HasACoreForEachActivity()
    {
        var activities = new ConfigurationBuilder().AddJsonFile(Repository.PathOf("host.json")).Build().GetValue<int>("extensions:durableTask:maxConcurrentActivityFunctions");

        Assert.Equal(activities, Number("coresPerInstance"));
        Assert.Equal(activities * 2048, Number("instanceMemoryMB"));

        static int Number(string variable) => int.Parse(Find(App, $@"var {variable} = (\d+)").Single(), CultureInfo.InvariantCulture);
    }

    [Fact]
    public void AzureYaml_Always_NamesTheTaggedServiceAndFilesThatExist()
    {
        Assert.Equal(Find(App, "'azd-service-name': '([^']+)'").Single(), Find("azure.yaml", @"services:\s+(\w+):").Single());
        var paths = Find("azure.yaml", @"((?:src|infra)/\S+)");
        Assert.Equal(3, paths.Count);
        Assert.All(paths, path => Assert.True(Path.Exists(Repository.PathOf(path)), path));
    }

    [Theory]
    [InlineData("infra/subscribe.sh")]
    [InlineData("infra/subscribe.ps1")]
    public void Hook_Always_PassesEachParameterFromAnOutput(string script)
    {
        Assert.Equal(Find(Subscription, @"^param (\w+)"), Find(script, @"(\w+)=""?\$"));
        Assert.Equal(["AZURE_SUBSCRIPTION_ID"], Find(script, @"\b((?:AZURE|SPSP)_\w+)").Except(Find("infra/main.bicep", @"^output (\w+)")));
    }

    private static List<string> SettingNames() =>
        Matches(Find(App, @"name: 'appsettings'\s+properties: \{([^}]+)\}").Single(), @"^\s+'?([\w.]+)'?:");

    private static (string Name, BlobTriggerAttribute Trigger) BlobFunction(BlobTriggerSource source) =>
        (from method in Functions.GetTypes().SelectMany(type => type.GetMethods())
         from trigger in method.GetParameters().SelectMany(parameter => parameter.GetCustomAttributes<BlobTriggerAttribute>())
         where trigger.Source == source
         select (method.GetCustomAttribute<FunctionAttribute>()!.Name, trigger)).Single();

    private static List<string> Find(string file, string pattern) => Matches(File.ReadAllText(Repository.PathOf(file)), pattern);

    private static List<string> Matches(string text, string pattern) =>
        [.. Regex.Matches(text, pattern, RegexOptions.Multiline).Select(match => match.Groups[1].Value)];
}
