import { Argument, type Command } from 'commander';
import { action } from './action.js';
import { collect, json } from './options.js';

const companyCommands = () => import('../commands/companies.js');

export function declareCompanies(program: Command): void {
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
    .action(action(() => import('../commands/merge-companies.js'), 'merge'));
  companies
    .command('mark')
    .description('mark a company as delisted or removed, or as active again')
    .argument('<company>')
    .addArgument(new Argument('<status>').choices(['active', 'delisted', 'removed']))
    .action(action(companyCommands, 'mark'));
}
