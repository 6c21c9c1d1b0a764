import type { Command } from 'commander';
import { action } from './action.js';
import { json } from './options.js';

const estimateCommands = () => import('../commands/estimates.js');
const priceCommands = () => import('../commands/prices.js');

export function declareImports(program: Command): void {
  const prices = program.command('prices').description('import, list or remove share prices');
  prices
    .command('import')
    .description('store the closing prices of a CSV or XLSX file')
    .argument('<file|url>')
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
}
