import { type Command, Option } from 'commander';
import { action } from './action.js';
import { json, language, ofCompany } from './options.js';

const reportCommands = () => import('../commands/reports.js');

export function declareReports(program: Command): void {
  program
    .command('extract')
    .description('read report PDFs into the mart')
    .argument('<pdf|folder|url...>')
    .option('--company <name>', 'file the reports under this company')
    .option('--period <quarter>', 'file the reports under this period, such as 2025Q3')
    .option('--force', 'extract again, even if nothing has changed')
    .addOption(json())
    .action(action(() => import('../commands/extract.js'), 'extract'));
  program
    .command('brief')
    .description("write the first take on a company's report")
    .argument('<company>')
    .argument('[quarter]', 'such as 2025Q3 (default: its latest)')
    .addOption(language('of the text'))
    .addOption(new Option('--format <format>').choices(['text', 'markdown', 'html', 'json']).default('text'))
    .addOption(new Option('--opening <by>', 'who writes the first sentences').choices(['rules', 'model']))
    .addOption(json())
    .action(action(() => import('../commands/brief.js'), 'brief', 'reports'));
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
    .action(action(() => import('../commands/explain.js'), 'explain', 'reports'));
  program
    .command('audit')
    .description('show how well the stored reports were read, the worst first')
    .addOption(ofCompany())
    .addOption(json())
    .action(action(reportCommands, 'audit', 'reports'));
  program
    .command('coverage')
    .description("show which quarters have a report, and each gap's cause")
    .argument('[company]', "also prints the notes of its gaps' searches")
    .option('--group <name>', 'a group or sector')
    .addOption(json())
    .action(action(() => import('../commands/coverage.js'), 'coverage'));
  program
    .command('reread')
    .description('read the stored reports again after an upgrade, keeping corrections')
    .addOption(ofCompany())
    .option('--force', 'also those that are up to date')
    .addOption(json())
    .action(action(reportCommands, 'reread', 'reports'));
  const reports = program.command('reports').description('list or remove reports');
  reports
    .command('list', { isDefault: true })
    .description('list them')
    .addOption(ofCompany())
    .addOption(json())
    .action(action(reportCommands, 'list', 'reports'));
  reports
    .command('remove')
    .description('remove one, with all that came from it')
    .argument('<report>', 'its file, its URL or the start of its id')
    .option('--typed', 'also undo the values that were typed for its periods')
    .addOption(json())
    .action(action(reportCommands, 'remove'));
  const examples = program.command('examples').description('load or remove the fictional examples');
  for (const [name, description] of [
    ['load', "read three made-up companies' reports into the store"],
    ['remove', 'take them out again, and leave your own data'],
  ] as const)
    examples
      .command(name)
      .description(description)
      .addOption(json())
      .action(action(() => import('../commands/examples.js'), name));
}
