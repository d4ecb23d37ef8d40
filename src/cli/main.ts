import { Command, CommanderError } from 'commander';
import { PinfeedError } from '../common/errors.js';
import { readPackageFile } from '../common/package-files.js';
import { convertCommand } from './commands/convert.js';
import { describeFailure } from './failure.js';
import {
  addToList,
  type Flags,
  withBatchFlags,
  withCommonFlags,
  withGlobFlags,
  withJobFlags,
  withLiveFlags,
  withOutputFlags,
} from './flags.js';
import { handleInterrupts } from './interrupt.js';
import { EXIT, isTerminal, Messages } from './terminal.js';
import { print } from './files/streams.js';

const EXAMPLES = `
Examples:
  pinfeed job.prn                             job.pdf beside it; the printer is detected
  pinfeed job.prn -o page.png --dpi 300       one PNG a page
  pinfeed -m hr25 -s pitch=12 letter.prn      a named printer, with a switch set
  gs -q -sDEVICE=epson -o - in.ps | pinfeed > out.pdf
  pinfeed captures/ -o archive/ --archive --report archive.jsonl
  pinfeed watch lpt1.prn -o printouts/        a PDF for each job, as an emulator prints
  pinfeed diff golden.json job.prn -o changes.png

Exit codes: 0 done; 1 a job failed, or check, diff or --strict found something; 2 wrong usage.`;

function buildProgram(finish: (exitCode: number) => void): Command {
  const program = new Command('pinfeed')
    .description('Converts the raw bytes sent to 1980s printers into searchable PDF and PNG pages.')
    .usage('[options] [FILE|DIR|-]...\n       pinfeed <command> [options]')
    .exitOverride()
    .enablePositionalOptions()
    .helpCommand(false)
    .addHelpText('after', EXAMPLES)
    .configureOutput({
      writeOut: (text) => void print(text),
      outputError: (text) =>
        new Messages().error(
          `${text
            .replace(/^error: /, '')
            .trim()
            .replace(/\n\(Did/, ' (did')}; see 'pinfeed --help'`,
        ),
    });
  const reader = (usage: string, description: string, json: string): Command =>
    withCommonFlags(withJobFlags(program.command(usage).description(description))).option('--json', json);

  withCommonFlags(withBatchFlags(withOutputFlags(withJobFlags(program))))
    .option('-V, --version', 'print the version')
    .argument('[inputs...]')
    .action(async (inputs: string[], flags: Flags & { version?: boolean }) => {
      if (flags.version)
        return print(`${(JSON.parse(readPackageFile('package.json')) as { version: string }).version}\n`);
      if (inputs.length === 0 && flags.filesFrom === undefined && isTerminal(0)) program.help();
      finish(await convertCommand(inputs, flags));
    });
  withOutputFlags(
    withGlobFlags(reader('detect [files...]', "name each job's printer, with the evidence", 'one JSON object a job')),
    'draw the first page under each likely reading, as PNG or PDF',
  ).action(async (files: string[], flags: Flags) =>
    finish(await (await import('./commands/inspect.js')).detectCommand(files, flags)),
  );
  reader('trace [file]', 'list a job command by command', 'one JSON object a command').action(
    async (file: string | undefined, flags: Flags) =>
      finish(await (await import('./commands/trace.js')).traceCommand(file, flags)),
  );
  withGlobFlags(reader('check [files...]', 'write nothing, and fail on any warning', 'one JSON object a job')).action(
    async (files: string[], flags: Flags) =>
      finish(await (await import('./commands/inspect.js')).checkCommand(files, flags)),
  );
  withOutputFlags(
    reader('diff <a> <b>', 'compare what two jobs or saved layouts print', 'one JSON object a difference').option(
      '--ignore <regex>',
      'text that may differ, like a date; repeatable',
      addToList,
    ),
    'draw the pages that differ side by side, as PNG or PDF',
  ).action(async (a: string, b: string, flags: Flags) =>
    finish(await (await import('./commands/diff.js')).diffCommand(a, b, flags)),
  );
  const watch = program
    .command('watch <path>')
    .description('convert each job as it is added to a file, device or folder');
  withCommonFlags(withGlobFlags(withLiveFlags(watch, 'idle', 'maxSilence'))).action(
    async (path: string, flags: Flags) => finish(await (await import('./commands/live.js')).watchCommand(path, flags)),
  );
  const listen = program
    .command('listen')
    .description('be a raw network printer, and convert each job')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)');
  withCommonFlags(withLiveFlags(listen, 'port', 'idle', 'maxSilence', 'maxConnections', 'maxJobSize')).action(
    async (flags: Flags) => finish(await (await import('./commands/live.js')).listenCommand(flags)),
  );
  program
    .command('models [model]')
    .description("list the printers, or one printer's switches and commands")
    .option('--json', 'one JSON object a printer')
    .action(async (id: string | undefined, flags: Flags) =>
      finish(await (await import('./commands/models.js')).modelsCommand(id, flags)),
    );
  withCommonFlags(
    withOutputFlags(
      withJobFlags(program.command('selftest').description("print a printer's rolling character test")).option(
        '--status',
        'print its set-up instead, on a model that can',
      ),
      'a file (default: standard output)',
    ),
  ).action(async (flags: Flags) => finish(await (await import('./commands/models.js')).selfTestCommand(flags)));
  // Flags given before a command's name count for that command.
  program.hook('preSubcommand', (_, command) => {
    for (const [name, value] of Object.entries(program.opts())) command.setOptionValue(name, value);
  });
  return program;
}

/** Runs the command line, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  let exitCode: number = EXIT.done;
  handleInterrupts();
  try {
    await buildProgram((code) => (exitCode = code)).parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    new Messages().error(describeFailure(error));
    return error instanceof PinfeedError && error.code === 'usage' ? EXIT.usage : EXIT.failed;
  }
}
