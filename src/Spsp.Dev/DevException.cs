namespace Spsp.Dev;

/// <summary>A failure that the user can mend. Its message is shown without a stack trace.</summary>
internal sealed class DevException(string message) : Exception(message);
