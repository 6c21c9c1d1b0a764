import { Argument, type Command, Option } from 'commander';
import { action } from './action.js';
import { collection, json, metadata, wholeFrom } from './options.js';

const library = () => import('../commands/library.js');
const asking = () => import('../commands/ask.js');

export function declareLibrary(program: Command): void {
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
    .action(action(library, 'search', 'documents'));
  program
    .command('ask')
    .description('answer a question, with citations')
    .argument('<question>')
    .option('--follow', 'build on the last question, as in "and last year?"')
    .addOption(collection())
    .addOption(json())
    .action(action(asking, 'ask', 'documents'));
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
    .action(action(library, 'documents', 'documents'));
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
}
