import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import postgres from 'postgres';
import { expect, test } from 'vitest';
import { hasProgram, ROOT } from '../../support/machine.ts';
import { report } from '../../support/reports.ts';
import { extract, later, newServices } from '../../support/store.ts';

test.skipIf(!process.env.TEST_DATABASE_URL || !hasProgram('psql'))(
  'the BI role reads marts that are built later, and nothing else',
  async () => {
    // A role belongs to the whole server, so this one gets a name of its own.
    const [role, admin] = [`bi_${crypto.randomUUID().slice(0, 8)}`, postgres(process.env.TEST_DATABASE_URL)];
    later(() => admin`drop role if exists ${admin(role)}`.then(() => admin.end()));
    const services = await newServices();
    const url = services.settings.DATABASE_URL;
    const input = fs.readFileSync(path.join(ROOT, 'deploy/bi-role.sql'), 'utf8').replaceAll('kvartal_bi', role);
    execFileSync('psql', [url, '-v', 'ON_ERROR_STOP=1'], { input, env: { ...process.env, BI_PASSWORD: 'secret' } });
    await extract(services, report());

    const bi = postgres(Object.assign(new URL(url), { username: role, password: 'secret' }).href, { max: 1 });
    later(() => bi.end());
    expect(await bi`select from company_quarter_metrics`).toHaveLength(2);
    await expect(bi`select from raw.reports`).rejects.toThrow('permission denied');
    await bi`set default_transaction_read_only = off`;
    await expect(bi`delete from marts.metric_facts`).rejects.toThrow('permission denied');
  },
);
