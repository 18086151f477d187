using Azure;

namespace Spsp.Functions.Storage;

internal static class StorageErrors
{
    public static bool IsMissing(this RequestFailedException error) => error.Status == 404;

    /// <summary>Another writer came first: the thing exists already, or is no longer the version that was read.</summary>
    public static bool IsLostRace(this RequestFailedException error) =>
        error.ErrorCode is "EntityAlreadyExists" or "BlobAlreadyExists" or "UpdateConditionNotSatisfied" or "ConditionNotMet";

    /// <summary>False where a conditional write lost its race, or its target has gone.</summary>
    public static async Task<bool> WonAsync(this Task write)
    {
        try
        {
            await write;
            return true;
        }
        catch (RequestFailedException error) when (error.IsLostRace() || error.ErrorCode is "ResourceNotFound" or "EntityNotFound" or "BlobNotFound")
        {
            return false;
        }
    }
}
