// The command line. Only the parser is loaded up front; each command loads its own code, so --help starts quickly.
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { packageVersion } from './adapters/paths.js';
import type { Services } from './adapters/services.js';
import { tell } from './commands/output.js';
import { codeOf, messageOf } from './domain/errors.js';

type Handler = (services: Services, ...args: never[]) => unknown;

/** An action that loads a command's module, gives it services, and takes a returned number as the exit status. */
function action<Name extends string>(load: () => Promise<Record<NoInfer<Name>, Handler>>, name: Name) {
  return async (...args: unknown[]) => {
    const [{ loadSettings }, { createServices }] = await Promise.all([
      import('./adapters/settings.js'),
      import('./adapters/services.js'),
    ]);
    const services = createServices(await loadSettings(), { isServer: name === 'serve' });
    try {
      const status = await (await load())[name](services, ...(args as never[]));
      if (typeof status === 'number') process.exitCode = status;
    } finally {
      await services.close();
    }
  };
}

function count(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(text);
}

const mart = () => import('./commands/mart.js');
const json = () => new Option('--json', 'print one JSON object a line');

const program = new Command('kvartal')
  .description('Reads the quarterly reports of Swedish property companies into a SQL mart.')
  .version(packageVersion())
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();

program.commandsGroup('Reports:');
program
  .command('extract')
  .description('read report PDFs into the mart')
  .argument('<pdf|folder|url...>')
  .option('--company <name>', 'file the reports under this company')
  .option('--period <quarter>', 'file the reports under this period, such as 2025Q3')
  .option('--force', 'extract again, even if nothing has changed')
  .addOption(json())
  .action(action(() => import('./commands/extract.js'), 'extract'));
program
  .command('explain')
  .description("list a metric's candidates in a report, and draw its page")
  .argument('<report>', 'its file, its URL or the start of its id')
  .argument('<metric>')
  .option('--out <file>', 'where to write the PNG')
  .option('--all', 'include the comparative periods')
  .addOption(json())
  .action(action(() => import('./commands/explain.js'), 'explain'));

program.commandsGroup('The mart:');
program.command('sql').description('run a query').argument('<query>').addOption(json()).action(action(mart, 'sql'));
program.command('metrics').description('list the metrics').addOption(json()).action(action(mart, 'metrics'));
const models = program.command('models').description('build, test or list the SQL models');
models.command('run').description('rebuild every model').action(action(mart, 'runModels'));
models.command('test').description('run the data tests').action(action(mart, 'testModels'));
models
  .command('list')
  .description('list the models in build order')
  .addOption(json())
  .action(action(mart, 'listModels'));

program.commandsGroup('Operations:');
program
  .command('runs')
  .description('list the latest runs, or show one')
  .argument('[id]')
  .option('--limit <n>', 'how many to list', count, 20)
  .addOption(json())
  .action(action(() => import('./commands/runs.js'), 'runs'));

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) tell(messageOf(error));
  process.exitCode = error instanceof CommanderError ? error.exitCode && 2 : codeOf(error) === 'usage' ? 2 : 1;
}
