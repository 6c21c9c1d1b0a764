import type { Command } from 'commander';
import { action } from './action.js';
import { json } from './options.js';

export function declareFetching(program: Command): void {
  for (const [name, description] of [
    ['refresh', "find companies' reports online and read them"],
    ['discover', 'show what refresh would fetch, and why'],
  ] as const) {
    const command = program
      .command(name)
      .description(description)
      .argument('[company...]', 'a name, ticker or ISIN')
      .option('--all', 'every listed company')
      .option('--group <name>', 'the listed companies of a sector, or of a group of yours')
      .option('--period <quarter>', 'one quarter, such as 2025Q3 (default: the latest)')
      .option('--since <quarter>', 'every quarter from this one, as one job that can be stopped and resumed')
      .option('--until <quarter>', 'the last quarter of --since')
      .addOption(json());
    if (name === 'refresh')
      command
        .option('--force', 'look and extract again, even if the report is stored')
        .action(action(() => import('../commands/refresh.js'), name));
    else
      command
        .option('--record <file>', 'save what was asked and answered, for a bug report')
        .action(action(() => import('../commands/discover.js'), name));
  }
}
