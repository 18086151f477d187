using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Extensions.Hosting;
using Spsp.Functions;
using Spsp.Functions.Telemetry;
using Spsp.Functions.Web;

var builder = FunctionsApplication.CreateBuilder(args);
builder.ConfigureFunctionsWebApplication();
builder.UseWhen<ProblemMiddleware>(ProblemMiddleware.IsHttp);
builder.Services.AddPipeline(builder.Configuration).AddTelemetry(builder.Configuration);
await builder.Build().RunAsync();
