import { type Command, Option } from 'commander';
import { action } from './action.js';
import { breakdown, collect, json, span, wholeFrom } from './options.js';

const mart = () => import('../commands/mart.js');

export function declareMart(program: Command): void {
  program
    .command('sql')
    .description('run a query')
    .argument('<query>')
    .option('--read-only', 'refuse anything that writes')
    .addOption(json())
    .action(action(() => import('../commands/sql.js'), 'sql'));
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
    .action(action(() => import('../commands/figures.js'), 'figures', 'reports'));
  program
    .command('statements')
    .description("show a company's income statement and balance sheet on the template")
    .argument('<company>')
    .addOption(span('of the income statement (default: quarter)'))
    .option('--periods <n>', 'how many of the latest the table shows', wholeFrom(1), 5)
    .addOption(json())
    .action(action(() => import('../commands/statements.js'), 'statements', 'reports'));
  program
    .command('rows')
    .description("show the rows that a company's reports print, over time")
    .argument('<company>')
    .argument('[words...]', "of the row's label or table (default: all rows)")
    .addOption(span('of flows (default: all)'))
    .option('--periods <n>', 'how many of the latest the table shows', wholeFrom(1), 6)
    .addOption(new Option('--format <format>', 'in place of a table').choices(['csv', 'excel-csv', 'jsonl']))
    .addOption(json())
    .action(action(() => import('../commands/rows.js'), 'rows', 'reports'));
  program
    .command('update')
    .description("write a report's figures into your own Excel model")
    .argument('<workbook>', 'an .xlsx or .xlsm file, which is never changed')
    .option('--out <file>', 'the updated copy (default: only a preview)')
    .option('--company <name>', "default: found from the workbook's numbers")
    .option('--period <quarter>', "default: the company's latest report")
    .option('--choose <cell=key>', 'link a row to one of its candidates, or to none, from now on', collect)
    .addOption(json())
    .action(action(() => import('../commands/update.js'), 'update', 'reports'));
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
    .action(action(mart, 'exportMart', 'reports'));
}
