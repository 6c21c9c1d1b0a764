import { saveQuoted } from '../../steps/persist/quoted.js';
import { buildMarts } from '../../steps/transform/build-marts.js';
import { markStale } from '../../steps/transform/news.js';

const PLACE = { quote: 'Belåningsgraden får <b>inte</b> överstiga 65 procent.', page: 1, box: [50, 100, 300, 112] };
const UNSAID = {
  low: null,
  high: null,
  currency: null,
  for_period_end: null,
  previous: null,
  status: null,
  qualifier: null,
};

/** Stores commitments and ratings as a reading of a report would. */
export async function readAs(services, { report_id, company_id }, commitments, ratings = []) {
  const sql = await services.db();
  const rows = commitments.map((own) => ({ kind: 'covenant', measure: 'level', ...UNSAID, ...PLACE, ...own }));
  await saveQuoted(sql, 'raw.commitments', report_id, rows);
  const rated = ratings.map((own) => ({ outlook: null, previous_rating: null, ...PLACE, ...own }));
  await saveQuoted(sql, 'raw.ratings', report_id, rated);
  await markStale(sql, [company_id]);
  await buildMarts(services);
}
