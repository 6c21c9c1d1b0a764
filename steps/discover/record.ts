import { decodeText } from '../../adapters/decode-text.js';
import { writeWhole } from '../../adapters/files.js';
import type { HttpResponse } from '../../adapters/http.js';
import { packageVersion } from '../../adapters/paths.js';
import type { Services } from '../../adapters/services.js';
import type { Company } from '../../domain/companies.js';
import { type Exchange, publicExchange, withoutSecrets } from '../../domain/discovery/recording.js';
import { messageOf } from '../../domain/errors.js';
import { charsetOf } from './web.js';

async function exchangeOf(url: string, answer: HttpResponse | Error): Promise<Exchange> {
  if (answer instanceof Error) return { url, error: messageOf(answer) };
  const body = await decodeText(answer.body, charsetOf(answer)).catch(() => answer.body.toString('latin1'));
  return { url, status: answer.status, headers: Object.fromEntries(answer.headers), body };
}

/** Saves what some work asks and is answered, also when the work fails. */
export async function recording(
  services: Services,
  file: string,
  companies: Company[],
  work: () => Promise<void>,
): Promise<void> {
  const exchanges: Promise<Exchange>[] = [];
  const save = async () => {
    const record = {
      kvartal: packageVersion(),
      recorded_at: new Date().toISOString(),
      mfn_url: withoutSecrets(services.settings.KVARTAL_MFN_URL),
      mfn_feed_url: withoutSecrets(services.settings.KVARTAL_MFN_FEED_URL),
      companies: companies.map(({ id, name, isins, mfn_slug, mfn_entity_id, ir_url }) => ({
        ...{ id, name, isins, mfn_slug, mfn_entity_id },
        ir_url: ir_url && withoutSecrets(ir_url),
      })),
      exchanges: (await Promise.all(exchanges)).map(publicExchange),
    };
    await writeWhole(file, `${JSON.stringify(record, null, 2)}\n`);
  };
  // A file that cannot be written is better known before the hosts are asked.
  await save();
  (await services.http()).observe((url, answer) => exchanges.push(exchangeOf(url, answer)));
  await work().finally(save);
}
