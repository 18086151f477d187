namespace Spsp.Dev.Azurite;

internal sealed record StoragePorts(int Blob, int Queue, int Table)
{
    // The emulator's account is the same everywhere, and Microsoft publishes its key.
    private const string Account = "devstoreaccount1";
    private const string Key = "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==";

    /// <summary>Where Storage Explorer and <c>UseDevelopmentStorage=true</c> look.</summary>
    public static StoragePorts Usual { get; } = new(10000, 10001, 10002);

    public static StoragePorts AnyFree { get; } = new(0, 0, 0);

    public IReadOnlyList<int> All => [Blob, Queue, Table];

    public string ConnectionString =>
        $"DefaultEndpointsProtocol=http;AccountName={Account};AccountKey={Key};BlobEndpoint={Endpoint(Blob)};QueueEndpoint={Endpoint(Queue)};TableEndpoint={Endpoint(Table)}";

    private static string Endpoint(int port) => $"http://127.0.0.1:{port}/{Account}";
}
