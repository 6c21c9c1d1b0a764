import type { Command } from 'commander';
import { action } from './action.js';
import { json } from './options.js';

const modelCommands = () => import('../commands/models.js');

export function declareModels(program: Command): void {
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
}
