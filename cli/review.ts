import { type Command, Option } from 'commander';
import { action } from './action.js';
import { breakdown, json, language, wholeFrom } from './options.js';

const review = () => import('../commands/review.js');

export function declareReview(program: Command): void {
  program
    .command('review')
    .description('list the figures and reports that need a person')
    .addOption(language())
    .addOption(json())
    .action(action(review, 'queue', 'reports'));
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
}

export function declareTerms(program: Command): void {
  program
    .command('terms')
    .description("list companies' own labels, and frequent unmapped ones")
    .addOption(json())
    .action(action(review, 'terms', 'reports'));
}
