// The command line. Only the parser is loaded up front; each command loads its own code, so --help starts quickly.
import { Command, CommanderError } from 'commander';
import { packageVersion } from './adapters/paths.js';
import { fail } from './cli/action.js';
import { declareCompanies } from './cli/companies.js';
import { declareFetching } from './cli/fetching.js';
import { declareImports } from './cli/imports.js';
import { declareLibrary } from './cli/library.js';
import { declareMart } from './cli/mart.js';
import { declareModels } from './cli/models.js';
import { declareOperations } from './cli/operations.js';
import { declareReports } from './cli/reports.js';
import { declareCommitments, declareReview, declareTerms } from './cli/review.js';
import { codeOf } from './domain/errors.js';

const program = new Command('kvartal')
  .description('Reads the quarterly reports of Swedish property companies into a SQL mart.')
  .version(packageVersion())
  .showHelpAfterError('Add --help for usage.')
  .exitOverride();

program.commandsGroup('Reports:');
declareReports(program);
declareFetching(program);
declareCompanies(program);
declareImports(program);
declareTerms(program);

program.commandsGroup('The mart:');
declareMart(program);
declareCommitments(program);
declareReview(program);
declareModels(program);

program.commandsGroup('The document library:');
declareLibrary(program);

program.commandsGroup('Operations:');
declareOperations(program);

// A reader that stops early, such as `head`, is no failure.
process.stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode && 2;
  else fail(error);
}
