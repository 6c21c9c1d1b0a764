import type { quoted as en } from './quoted.en.js';

export const quoted: typeof en = {
  lower_limit: 'Minst',
  upper_limit: 'Högst',
  rating_given: 'Kreditbetyg',
  outlook_given: 'Utsikter',
  outlook_none: 'Inga utsikter',
  do_reject: 'Avvisa',
  is_rejected: 'Avvisad',
  open_outcome: 'Visa utfallet',
  error_bad_limits: 'Ange minst en gräns, och ingen nedre gräns över den övre.',
  error_limit_currency: 'Ange gränserna i {currency}.',
};
