using System.Globalization;
using Spsp.Cli;
using Spsp.Cli.Output;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
return Tool.Run(args, Terminal.OfConsole(), CancellationToken.None);
