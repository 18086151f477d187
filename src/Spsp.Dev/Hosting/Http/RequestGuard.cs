using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Spsp.Dev.Hosting.Http;

internal static class RequestGuard
{
    public const string KeyHeader = "x-functions-key";

    /// <summary>
    /// Any web site can make its visitor's browser call a loopback port. Such a call names that site in its Origin
    /// header or, where the site's name has been pointed at loopback, in its Host header.
    /// </summary>
    public static bool IsLocal(HttpRequest request) =>
        request.Host.Host.ToUpperInvariant() is "LOCALHOST" or "127.0.0.1" or "[::1]"
        && request.Headers.Origin.All(origin => $"http://{request.Host}".Equals(origin, StringComparison.OrdinalIgnoreCase));

    public static bool Carries(HttpRequest request, string key)
    {
        var offered = request.Headers.TryGetValue(KeyHeader, out var header) ? header : request.Query["code"];
        return CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(offered.ToString()), Encoding.UTF8.GetBytes(key));
    }
}
