using System.Collections.Concurrent;
using System.Threading.Channels;
using Microsoft.Extensions.Logging;
using Spsp.Dev.Hosting.Worker.Protocol;

namespace Spsp.Dev.Hosting.Worker;

/// <summary>The messages to and from one worker process, with each answer matched to its question.</summary>
internal sealed class WorkerChannel(ILoggerFactory loggers)
{
    private readonly Channel<Envelope> _outbox = Channel.CreateUnbounded<Envelope>();
    private readonly ConcurrentDictionary<string, TaskCompletionSource<Envelope>> _questions = new();
    private volatile bool _closed;

    public IAsyncEnumerable<Envelope> Outgoing(CancellationToken cancellation) => _outbox.Reader.ReadAllAsync(cancellation);

    public void Tell(Envelope message) => _outbox.Writer.TryWrite(message);

    public Task<Envelope> AskAsync(Envelope question)
    {
        var answer = new TaskCompletionSource<Envelope>(TaskCreationOptions.RunContinuationsAsynchronously);
        _questions[SubjectOf(question)] = answer;
        Tell(question);
        if (_closed)
        {
            answer.TrySetException(new WorkerProcessExitException());
        }

        return answer.Task;
    }

    public void Receive(Envelope message)
    {
        if (message.Log is { } entry)
        {
            var fault = entry.Fault is null ? "" : $" {entry.Fault.Message} {entry.Fault.StackTrace}";
            loggers.CreateLogger(entry.Category).WorkerSaid((LogLevel)entry.Level, entry.Message, fault);
        }
        else if (_questions.TryRemove(SubjectOf(message), out var answer))
        {
            answer.TrySetResult(message);
        }
    }

    /// <summary>Fails every open question, and all later ones.</summary>
    public void Close()
    {
        _closed = true;
        _outbox.Writer.TryComplete();
        foreach (var answer in _questions.Values)
        {
            answer.TrySetException(new WorkerProcessExitException());
        }
    }

    private static string SubjectOf(Envelope message) => message.ContentCase switch
    {
        Envelope.ContentOneofCase.InitRequest or Envelope.ContentOneofCase.InitResponse => "init",
        Envelope.ContentOneofCase.MetadataRequest or Envelope.ContentOneofCase.MetadataResponse => "metadata",
        Envelope.ContentOneofCase.LoadRequest => message.LoadRequest.FunctionId,
        Envelope.ContentOneofCase.LoadResponse => message.LoadResponse.FunctionId,
        Envelope.ContentOneofCase.InvocationRequest => message.InvocationRequest.InvocationId,
        Envelope.ContentOneofCase.InvocationResponse => message.InvocationResponse.InvocationId,
        _ => "",
    };
}
