// The command line. Only the parser is loaded up front; each command loads its own code, so --help starts quickly.
import { Argument, Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { packageVersion } from './adapters/paths.js';
import type { Services } from './adapters/services.js';
import { tell } from './commands/output.js';
import { codeOf, messageOf } from './domain/errors.js';

type Handler = (services: Services, ...args: never[]) => unknown;

/** An action that loads a command's module, gives it services, and takes a returned number as the exit status. */
function action<Name extends string>(load: () => Promise<Record<NoInfer<Name>, Handler>>, name: Name) {
  return async (...args: unknown[]) => {
    const isServer = name === 'serve';
    if (!isServer) (await import('./adapters/v8-tuning.js')).tuneForShortRun();
    const [{ loadSettings }, { createServices }] = await Promise.all([
      import('./adapters/settings.js'),
      import('./adapters/services.js'),
    ]);
    const services = createServices(await loadSettings(tell), { isServer });
    try {
      const status = await (await load())[name](services, ...(args as never[]));
      if (typeof status === 'number') process.exitCode = status;
    } finally {
      await services.close();
    }
  };
}

const wholeFrom = (least: number) => (text: string) => {
  if (!/^\d{1,9}$/.test(text) || Number(text) < least)
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
  return Number(text);
};

const mart = () => import('./commands/mart.js');
const modelCommands = () => import('./commands/models.js');
const review = () => import('./commands/review.js');
const library = () => import('./commands/library.js');
const asking = () => import('./commands/ask.js');
const companyCommands = () => import('./commands/companies.js');
const estimateCommands = () => import('./commands/estimates.js');
const priceCommands = () => import('./commands/prices.js');
const reportCommands = () => import('./commands/reports.js');
const ofCompany = () => new Option('--company <name>', 'only this company');
const collect = (value: string, earlier: string[] = []) => [...earlier, value];
const collection = () => new Option('--collection <name>', 'default: default');
const metadata = () => new Option('--meta <key=value>', 'metadata; repeatable').argParser(collect);
const language = (of = 'of the reasons') =>
  new Option('--language <code>', of).choices(['en', 'sv']).default(process.env.LANG?.startsWith('sv') ? 'sv' : 'en');
const span = (of: string) => new Option('--basis <span>', of).choices(['quarter', 'ytd', 'r12', 'year']);
const breakdown = (flags: string, description: string) =>
  new Option(flags, description).choices(['segment', 'debt_maturity', 'interest_maturity', 'lease_expiry', 'tenant']);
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
  .command('brief')
  .description("write the first take on a company's report")
  .argument('<company>')
  .argument('[quarter]', 'such as 2025Q3 (default: its latest)')
  .addOption(language('of the text'))
  .addOption(new Option('--format <format>').choices(['text', 'markdown', 'json']).default('text'))
  .addOption(json())
  .action(action(() => import('./commands/brief.js'), 'brief'));
program
  .command('explain')
  .description("list a metric's candidates in a report, or its `breakdowns`, and draw the page")
  .usage('[options] <report> <metric>, or <company> <quarter> <metric>, or <fact_id of a printed row>')
  .argument('<report>', 'its file, its URL or the start of its id; or a company')
  .argument('[metric]', 'or the quarter, after a company')
  .argument('[metric]', 'after a company and a quarter')
  .option('--out <file>', 'where to write the PNG')
  .option('--all', 'include the comparative periods')
  .addOption(language())
  .addOption(json())
  .action(action(() => import('./commands/explain.js'), 'explain'));
program
  .command('audit')
  .description('show how well the stored reports were read, the worst first')
  .addOption(ofCompany())
  .addOption(json())
  .action(action(reportCommands, 'audit'));
program
  .command('reread')
  .description('read the stored reports again after an upgrade, keeping corrections')
  .addOption(ofCompany())
  .option('--force', 'also those that are up to date')
  .addOption(json())
  .action(action(reportCommands, 'reread'));
const reports = program.command('reports').description('list or remove reports');
reports
  .command('list', { isDefault: true })
  .description('list them')
  .addOption(ofCompany())
  .addOption(json())
  .action(action(reportCommands, 'list'));
reports
  .command('remove')
  .description('remove one, with all that came from it')
  .argument('<report>', 'its file, its URL or the start of its id')
  .option('--typed', 'also undo the values that were typed for its periods')
  .addOption(json())
  .action(action(reportCommands, 'remove'));

for (const [name, description] of [
  ['refresh', "find companies' reports online and read them"],
  ['discover', 'show what refresh would fetch, and why'],
] as const) {
  const command = program
    .command(name)
    .description(description)
    .argument('[company...]', 'a name, ticker or ISIN')
    .option('--all', 'every listed company')
    .option('--period <quarter>', 'one quarter, such as 2025Q3 (default: the latest)')
    .option('--since <quarter>', 'every quarter from this one')
    .option('--until <quarter>', 'the last quarter of --since')
    .addOption(json())
    .action(action(() => import('./commands/refresh.js'), name));
  if (name === 'refresh') command.option('--force', 'look and extract again, even if the report is stored');
}
const companies = program.command('companies').description('list, add, import, group, merge or mark companies');
companies
  .command('list', { isDefault: true })
  .description('list them, or show one')
  .argument('[company]')
  .addOption(json())
  .action(action(companyCommands, 'list'));
companies
  .command('add')
  .description('add a company, or details to a known one')
  .argument('<name>')
  .option('--alias <name>', 'another name that its reports use; repeatable', collect)
  .option('--ticker <ticker>', 'repeatable', collect)
  .option('--isin <isin>', 'repeatable', collect)
  .option('--registration-number <number>', 'as 556000-0000')
  .option('--sector <sector>', 'see `companies sector`')
  .option('--currency <code>')
  .option('--mfn-slug <slug>', 'its name in mfn.se addresses')
  .option('--ir-url <url>', 'its investor relations page')
  .action(action(companyCommands, 'add'));
companies
  .command('import')
  .description('add or update companies from a CSV or XLSX file')
  .argument('<file>')
  .addOption(json())
  .action(action(companyCommands, 'importCsv'));
companies
  .command('group')
  .description('list the groups, show one, or put companies in one')
  .argument('[group]')
  .argument('[company...]')
  .option('--remove', 'take the companies out of it')
  .addOption(json())
  .action(action(companyCommands, 'group'));
companies
  .command('sector')
  .description('list the sectors, show one, or give companies one; the built-in ones are model-labelled')
  .argument('[sector]', 'offices, residential, logistics, community, retail, hotels, diversified, developers or none')
  .argument('[company...]')
  .addOption(json())
  .action(action(companyCommands, 'sector'));
companies
  .command('merge')
  .description("give one company's reports, corrections and prices to another; it cannot be undone")
  .argument('<company>', 'its name becomes a former name')
  .argument('<into>', 'the company that stays')
  .action(action(() => import('./commands/merge-companies.js'), 'merge'));
companies
  .command('mark')
  .description('mark a company as delisted or removed, or as active again')
  .argument('<company>')
  .addArgument(new Argument('<status>').choices(['active', 'delisted', 'removed']))
  .action(action(companyCommands, 'mark'));
const prices = program.command('prices').description('import, list or remove share prices');
prices
  .command('import')
  .description('store the closing prices of a CSV or XLSX file')
  .argument('<file>')
  .option('--company <name>', "whose they are, if the file does not say; of a list, only this company's")
  .option('--class <class>', 'ordinary, A, B, D or pref, if the file does not say')
  .option('--currency <code>', 'if the file does not say (default: SEK)')
  .option('--date <day>', 'their day, if the file has no dates')
  .option('--column <heading>', 'the column with the prices, if its heading is not a usual one')
  .option('--dry-run', 'only say what it would store and replace')
  .addOption(json())
  .action(action(priceCommands, 'importFile'));
for (const [name, description] of [
  ['list', "list the shares that have imported prices, or one company's prices"],
  ['remove', "remove a company's imported prices"],
] as const) {
  const command = prices
    .command(name)
    .description(description)
    .argument('[company]')
    .option('--company <name>', 'the same as the argument')
    .option('--class <class>', 'only ordinary, A, D or pref')
    .option('--date <day>', 'only this day')
    .option('--from <day>')
    .option('--to <day>')
    .addOption(json())
    .action(action(priceCommands, name));
  if (name === 'remove') command.option('--all', 'every day and class');
}
const estimates = program.command('estimates').description('import, list or remove estimates');
estimates
  .command('import')
  .description('store a consensus or your own estimates from a CSV or XLSX file')
  .argument('<file>')
  .option('--company <name>', "whose they are, if the file does not say; of a list, only this company's")
  .option('--period <period>', 'their period, if the file does not say; of several, only those that end with it')
  .option('--source <name>', 'who made them, if the file does not say (default: consensus)')
  .option('--skip-unknown', 'leave out the rows that are no known metric')
  .addOption(json())
  .action(action(estimateCommands, 'importFile'));
for (const [name, description] of [
  ['list', 'list the stored estimates'],
  ['remove', "remove a company's estimates"],
] as const) {
  const command = estimates
    .command(name)
    .description(description)
    .argument('[company]')
    .option('--company <name>', 'the same as the argument')
    .option('--period <period>', 'only this quarter')
    .option('--source <name>', 'only this source')
    .option('--metric <name>', 'only this metric')
    .addOption(json())
    .action(action(estimateCommands, name));
  if (name === 'remove') command.option('--all', 'every period and source');
}
const imports = program.command('imports').description('list or undo imports of prices and rates');
imports
  .command('list')
  .description('list them, the newest first')
  .addOption(json())
  .action(action(priceCommands, 'imports'));
imports
  .command('undo')
  .description('undo an import or a removal of prices: by default the latest')
  .argument('[id]')
  .addOption(json())
  .action(action(priceCommands, 'undo'));
const rates = program.command('rates').description("import or fetch the European Central Bank's exchange rates");
rates
  .command('import')
  .description('store the reference rates of its ZIP, CSV or XML file')
  .argument('<file>')
  .option('--dry-run', 'only say what it would store and replace')
  .addOption(json())
  .action(action(priceCommands, 'importRateFile'));
rates
  .command('refresh')
  .description('fetch and store its whole history')
  .addOption(json())
  .action(action(priceCommands, 'fetchRates'));
program
  .command('terms')
  .description("list companies' own labels, and frequent unmapped ones")
  .addOption(json())
  .action(action(review, 'terms'));

program.commandsGroup('The mart:');
program
  .command('sql')
  .description('run a query')
  .argument('<query>')
  .option('--read-only', 'refuse anything that writes')
  .addOption(json())
  .action(action(() => import('./commands/sql.js'), 'sql'));
program.command('metrics').description('list the metrics').addOption(json()).action(action(mart, 'metrics'));
program
  .command('figures')
  .description('show figures as the page and `ask` give them, with their spans, notes and sources')
  .argument('[metric...]', 'default: all')
  .option('--company <name>', 'repeatable', collect)
  .option('--group <name>', 'repeatable', collect)
  .option('--period <period>', "2025Q3, 2025H2 or 2025; repeatable (default: each company's latest)", collect)
  .addOption(breakdown('--by <breakdown>', "a table of members, in place of the group's figures"))
  .option('--member <name>', "one segment or tenant, or a ladder's year")
  .option('--history', 'every period')
  .option('--from <period>', 'every period from this one')
  .option('--to <period>', 'every period up to this one')
  .addOption(span('of flows'))
  .addOption(new Option('--change <against>', 'add the change').choices(['year', 'quarter', 'between', 'cagr']))
  .addOption(new Option('--order <first>', 'rank by the first metric').choices(['highest', 'lowest']))
  .option('--as-of <day>', 'only what was public on this day')
  .option('--limit <n>', 'of a ranking', wholeFrom(1))
  .option('--currency <code>', 'give amounts in this currency')
  .addOption(new Option('--format <format>', 'in place of a table').choices(['csv', 'excel-csv', 'jsonl']))
  .addOption(json())
  .action(action(() => import('./commands/figures.js'), 'figures'));
program
  .command('statements')
  .description("show a company's income statement and balance sheet on the template")
  .argument('<company>')
  .addOption(span('of the income statement (default: quarter)'))
  .option('--periods <n>', 'how many of the latest the table shows', wholeFrom(1), 5)
  .addOption(json())
  .action(action(() => import('./commands/statements.js'), 'statements'));
program
  .command('rows')
  .description("show the rows that a company's reports print, over time")
  .argument('<company>')
  .argument('[words...]', "of the row's label or table (default: all rows)")
  .addOption(span('of flows (default: all)'))
  .option('--periods <n>', 'how many of the latest the table shows', wholeFrom(1), 6)
  .addOption(new Option('--format <format>', 'in place of a table').choices(['csv', 'excel-csv', 'jsonl']))
  .addOption(json())
  .action(action(() => import('./commands/rows.js'), 'rows'));
program
  .command('update')
  .description("write a report's figures into your own Excel model")
  .argument('<workbook>', 'an .xlsx or .xlsm file, which is never changed')
  .option('--out <file>', 'the updated copy (default: only a preview)')
  .option('--company <name>', "default: found from the workbook's numbers")
  .option('--period <quarter>', "default: the company's latest report")
  .option('--choose <cell=key>', 'link a row to one of its candidates, or to none, from now on', collect)
  .addOption(json())
  .action(action(() => import('./commands/update.js'), 'update'));
program
  .command('export')
  .description('write the mart as CSV, XLSX, JSON Lines or Parquet, or a workbook to model from')
  .addOption(
    new Option('--format <format>', "default: by --out's extension, else csv").choices([
      'csv',
      'excel-csv',
      'xlsx',
      'jsonl',
      'parquet',
      'workbook',
    ]),
  )
  .option('--out <file>', 'default: standard output')
  .option('--facts', 'one row a figure, with its source, instead of the wide mart')
  .option('--relation <name>', 'any other relation of the mart, such as valuation')
  .option('--company <name>', 'repeatable', collect)
  .option('--group <name>')
  .addOption(span("of a workbook's statements"))
  .option('--period <quarter>')
  .option('--from <period>', 'the first quarter or year')
  .option('--to <period>', 'the last')
  .option('--as-of <day>', 'only what was public on this day')
  .option('--currency <code>', 'convert amounts to this currency')
  .action(action(mart, 'exportMart'));
program
  .command('review')
  .description('list the figures and reports that need a person')
  .addOption(language())
  .addOption(json())
  .action(action(review, 'queue'));
program
  .command('correct')
  .description('set, confirm or withdraw a figure; with no arguments, list corrections')
  .argument('[company]')
  .argument('[period]')
  .argument('[metric]')
  .argument('[value]', 'such as "1 234,5" or "1.2 mdkr"; an amount with no unit is in millions')
  .addOption(new Option('--basis <basis>', 'for a flow (default: quarter)').choices(['quarter', 'ytd', 'r12']))
  .option('--fact <fact_id>', 'the figure by its id, in place of company, period and metric')
  .option('--member <name>', "a segment's, bucket's or tenant's figure, in place of the group's")
  .addOption(breakdown('--by <breakdown>', 'of --member, if several have it'))
  .option('--split <number>', 'of --member, if several have it', wholeFrom(1))
  .option('--confirm', 'confirm the figure as it stands')
  .option('--pick <number>', 'use this candidate from `kvartal explain`', wholeFrom(0))
  .option('--report <report>', 'the report of --pick, if the period has several')
  .option('--split-adjusted', "the value is on today's number of shares, not its report's")
  .option('--not-reported', 'take the figure out of the mart')
  .option('--undo', 'undo the latest correction of the figure')
  .option('--reason <text>')
  .addOption(json())
  .allowUnknownOption()
  .action(action(review, 'correct'));
const models = program.command('models').description('build, test or list the SQL models');
models
  .command('run')
  .description('rebuild every model, or some')
  .option('--select <model...>', '+name adds what it rests on, and name+ what rests on it')
  .action(action(modelCommands, 'runModels'));
models
  .command('graph')
  .description('print the lineage as Mermaid')
  .option('--all', 'include the staging models')
  .action(action(modelCommands, 'graphModels'));
models.command('test').description('run the data tests').action(action(modelCommands, 'testModels'));
models
  .command('list')
  .description('list the models in build order')
  .addOption(json())
  .action(action(modelCommands, 'listModels'));

program.commandsGroup('The document library:');
program
  .command('ingest')
  .description('add documents to the library')
  .argument('<file|folder...>')
  .addOption(collection())
  .addOption(metadata())
  .addOption(new Option('--enrich <how>', 'tags and summaries by rules or by a model').choices(['rules', 'model']))
  .addOption(json())
  .action(action(library, 'ingest'));
program
  .command('search')
  .description('search the library')
  .argument('<text>')
  .option('--file <name>')
  .option('--company <name>')
  .option('--type <type>', 'such as annual_report or email')
  .option('--year <year>', '', wholeFrom(1))
  .option('--tag <tag>', "a metric's key or a topic")
  .addOption(metadata())
  .addOption(collection())
  .option('--limit <n>', '', wholeFrom(1), 10)
  .addOption(json())
  .action(action(library, 'search'));
program
  .command('ask')
  .description('answer a question, with citations')
  .argument('<question>')
  .addOption(collection())
  .addOption(json())
  .action(action(asking, 'ask'));
program
  .command('feedback')
  .description('rate an answer')
  .argument('<id>')
  .addArgument(new Argument('<rating>').choices(['good', 'bad']))
  .argument('[comment]')
  .action(action(asking, 'feedback'));
const documents = program.command('documents').description('list or remove documents');
documents
  .command('list', { isDefault: true })
  .description('list them')
  .addOption(collection())
  .addOption(json())
  .action(action(library, 'documents'));
documents
  .command('remove')
  .description('remove one')
  .argument('<name|path>')
  .addOption(collection())
  .action(action(library, 'remove'));
const collections = program.command('collections').description('list or add collections');
collections
  .command('list', { isDefault: true })
  .description('list them')
  .addOption(json())
  .action(action(library, 'collections'));
collections
  .command('add')
  .description('define a collection')
  .argument('<name>')
  .option('--schema <name>', 'default: library')
  .option('--table <name>', 'default: its name')
  .addOption(new Option('--chunking <strategy>').choices(['recursive', 'paragraph', 'sentence', 'fixed', 'none']))
  .option('--size <characters>', 'default: 500', wholeFrom(1))
  .option('--overlap <characters>', 'default: 50', wholeFrom(0))
  .option('--embedding-model <model>')
  .option('--embedding-url <url>', 'an OpenAI-compatible endpoint')
  .option('--database-url <url>', 'keep it in another PostgreSQL')
  .addOption(metadata())
  .action(action(library, 'addCollection'));

program.commandsGroup('Operations:');
program
  .command('serve')
  .description('serve the web page, the API and the Inngest functions')
  .option('--port <port>', '', wholeFrom(0))
  .option('--host <address>')
  .action(action(() => import('./server.js'), 'serve'));
program
  .command('mcp')
  .description('serve read-only tools to an AI assistant, over standard input and output')
  .action(action(() => import('./commands/mcp.js'), 'mcp'));
program
  .command('doctor')
  .description('check the database, Inngest, keys, models and webhooks')
  .option('--send-trial', 'post a trial message to each webhook')
  .addOption(json())
  .action(action(() => import('./commands/doctor.js'), 'doctor'));
program
  .command('eval')
  .description('score the reader against answer keys, with cost')
  .argument('<folder>', 'PDFs, each beside a JSON key of the same name')
  .option('--tiers <list>', 'such as layout,vision', 'layout')
  .addOption(json())
  .action(action(() => import('./commands/evaluate.js'), 'evaluate'));
program
  .command('backup')
  .description('write the whole store to one file')
  .argument('<file>')
  .action(action(() => import('./commands/backup.js'), 'backup'));
program
  .command('restore')
  .description('load a backup into an empty store')
  .argument('<file>')
  .action(action(() => import('./commands/backup.js'), 'restore'));
program
  .command('runs')
  .description('list the latest runs, or show one')
  .argument('[id]')
  .option('--limit <n>', 'how many to list', wholeFrom(1), 20)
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
