import type { Command } from 'commander';
import { action } from './action.js';
import { json, wholeFrom } from './options.js';

export function declareOperations(program: Command): void {
  program
    .command('serve')
    .description('serve the web page, the API and the Inngest functions')
    .option('--port <port>', '', wholeFrom(0))
    .option('--host <address>')
    .action(action(() => import('../server.js'), 'serve'));
  program
    .command('mcp')
    .description('serve read-only tools to an AI assistant, over standard input and output')
    .action(action(() => import('../commands/mcp.js'), 'mcp'));
  program
    .command('doctor')
    .description('check the database, Inngest, keys, models and webhooks')
    .option('--send-trial', 'post a trial message to each webhook')
    .addOption(json())
    .action(action(() => import('../commands/doctor.js'), 'doctor'));
  program
    .command('eval')
    .description('score the reader against answer keys, with cost')
    .argument('<folder>', 'PDFs, each beside a JSON key of the same name')
    .option('--tiers <list>', 'such as layout,vision', 'layout')
    .addOption(json())
    .action(action(() => import('../commands/evaluate.js'), 'evaluate'));
  program
    .command('backup')
    .description('write the whole store to one file')
    .argument('<file>')
    .action(action(() => import('../commands/backup.js'), 'backup'));
  program
    .command('restore')
    .description('load a backup into an empty store')
    .argument('<file>')
    .action(action(() => import('../commands/backup.js'), 'restore'));
  program
    .command('runs')
    .description('list the latest runs, or show one')
    .argument('[id]')
    .option('--limit <n>', 'how many to list', wholeFrom(1), 20)
    .addOption(json())
    .action(action(() => import('../commands/runs.js'), 'runs', 'documents'));
}
