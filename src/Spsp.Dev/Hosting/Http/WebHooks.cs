using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;
using Microsoft.Azure.WebJobs.Host.Config;
using Microsoft.Extensions.DependencyInjection;

// The SDK marks this interface obsolete, yet both extensions still get their addresses through it.
#pragma warning disable CS0618

namespace Spsp.Dev.Hosting.Http;

/// <summary>The extensions' own routes: Event Grid's blob events and Durable's management API.</summary>
internal sealed class WebHooks(Func<Uri> hostAddress) : IWebHookProvider
{
    public const string Route = Prefix + "{name}/{**rest}";

    private const string Prefix = "runtime/webhooks/";

    private readonly Dictionary<string, IAsyncConverter<HttpRequestMessage, HttpResponseMessage>> _handlers = new(StringComparer.OrdinalIgnoreCase);

    public void AddTo(IServiceCollection services) => services.AddSingleton<IWebHookProvider>(this);

    public Uri GetUrl(IExtensionConfigProvider extension)
    {
        var name = extension is DurableTaskExtension ? "durabletask" : "blobs";
        lock (_handlers)
        {
            _handlers[name] = (IAsyncConverter<HttpRequestMessage, HttpResponseMessage>)extension;
        }

        return new Uri(hostAddress(), Prefix + name);
    }

    public async Task HandleAsync(string name, HttpContext context)
    {
        if (!_handlers.TryGetValue(name, out var handler))
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        using var request = new HttpRequestMessage(new HttpMethod(context.Request.Method), context.Request.GetEncodedUrl());
        request.Content = new StreamContent(context.Request.Body);
        foreach (var (header, values) in context.Request.Headers)
        {
            _ = request.Headers.TryAddWithoutValidation(header, values.ToString()) || request.Content.Headers.TryAddWithoutValidation(header, values.ToString());
        }

        using var response = await handler.ConvertAsync(request, context.RequestAborted);
        context.Response.StatusCode = (int)response.StatusCode;
        context.Response.ContentType = response.Content.Headers.ContentType?.ToString();
        await response.Content.CopyToAsync(context.Response.Body, context.RequestAborted);
    }
}
