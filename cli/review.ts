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
    .option('--commitment <id>', 'a commitment by its id from `kvartal commitments`, in place of a figure')
    .option('--low <value>', 'the lower limit of --commitment, or "none"')
    .option('--high <value>', 'the upper limit of --commitment, or "none"')
    .option('--rating <id>', 'a rating by its id, in place of a figure; the value is then such as BBB-')
    .addOption(new Option('--outlook <outlook>', 'of --rating').choices(['stable', 'positive', 'negative', 'none']))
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

export function declareCommitments(program: Command): void {
  program
    .command('commitments')
    .description('list guidance, targets, covenants and credit ratings, with their quotes')
    .argument('[company]')
    .argument('[quarter]', "by default that of each company's latest report; or all")
    .option('--group <name>', 'only the companies of a group')
    .addOption(new Option('--kind <kind>').choices(['guidance', 'target', 'covenant', 'rating']))
    .option('--metric <name>', 'only the commitments on this metric')
    .addOption(language())
    .addOption(json())
    .action(action(() => import('../commands/commitments.js'), 'list', 'reports'));
}

export function declareTerms(program: Command): void {
  program
    .command('terms')
    .description("list companies' own labels, and frequent unmapped ones")
    .addOption(json())
    .action(action(review, 'terms', 'reports'));
}
