using System.CommandLine;
using Spsp.Cli.Files;
using Spsp.Cli.Output;
using Spsp.Core.Model;
using Spsp.Formats.Reading;

namespace Spsp.Cli.Commands;

internal sealed class TemplateCommand : ToolCommand
{
    private readonly Argument<string> _file = new("file") { Description = "Where to write it; - for standard output.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> _out = new("--out", "-o") { Description = "The same as the file argument; it may name a folder.", HelpName = "path" };
    private readonly Option<string> _format = new("--format") { Description = "Default: by the file's extension, else xlsx. csv is a zip of two files." };
    private readonly Option<bool> _force = new("--force") { Description = "Replace a file that exists." };

    public TemplateCommand()
        : base("template", "Write a filled-in example project to edit.")
    {
        _format.AcceptOnlyFromAmong([.. Templates.Formats]);
        Add(_file);
        Array.ForEach<Option>([_out, _format, _force], Add);
    }

    public override int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var target = parsed.GetValue(_out) ?? parsed.GetValue(_file) ?? "";
        var extension = Directory.Exists(target) ? "" : Path.GetExtension(target).ToUpperInvariant();
        var (fileName, _, content) = Templates.Create(parsed.GetValue(_format) ?? extension switch { ".JSON" => "json", ".ZIP" or ".CSV" => "csv", _ => "xlsx" });
        if (extension.Length > 0 && !fileName.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(target, "The name does not fit the format; end it in .xlsx, .json, or .zip for the two CSV files.");
        }

        if (target == InputFiles.StandardStream)
        {
            terminal.Print(content);
            return ExitCode.Success;
        }

        var path = extension.Length == 0 ? Path.Combine(target, fileName) : target;
        if (File.Exists(path) && !parsed.GetValue(_force))
        {
            throw new InputException(path, "The file exists; give another name, or --force to replace it.");
        }

        OutputFolder.WriteFile(path, content);
        terminal.Print([$"Wrote {path}. Put your own tasks and people in it, then run: spsp solve {(path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path)}"]);
        return ExitCode.Success;
    }
}
