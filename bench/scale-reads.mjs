// What the web page asks for, timed against a server in a process of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, isolated, median, REPORT_PEAK, seconds } from './measure.mjs';

const ROUNDS = 15;
const SLOW_SECONDS = 20;
const HEALTH_EVERY_MS = 50;
const QUARTER = '2025Q3';
// As in web/views/peers and web/ui/pager.tsx.
const PEER_COLUMNS = `rental_income,net_operating_income,surplus_ratio,income_from_property_management,property_value,occupancy_rate,noi_yield_pct,net_debt_to_property_value_pct,comparable_interest_coverage,average_interest_rate,epra_nrv_per_share,nrv_discount_pct,ltv,property_yield`;
const FIRST_PAGE = 'limit=50&offset=0';

export const READS = {
  peers: (get) => Promise.all([get(`/peer-table?basis=r12&metric=${PEER_COLUMNS}`), get('/decisions')]),
  latest: (get) => get('/season'),
  brief: (get) => get(`/brief?company=copy-1&period=${QUARTER}&language=en`),
  review: (get) => get(`/review?${FIRST_PAGE}`),
  async reports(get) {
    const [audit] = await Promise.all([get(`/audit?${FIRST_PAGE}`), get('/companies')]);
    await get(
      `/reports?id=${JSON.parse(audit)
        .reports.map(({ report_id }) => report_id)
        .join()}`,
    );
  },
};

async function download(url) {
  const response = await fetch(url);
  const body = Buffer.from(await response.arrayBuffer());
  if (!response.ok) throw new Error(`${url} gave ${response.status}: ${body}`);
  return body;
}

/** Runs work against a new server, and gives the server's peak memory and its slowest answer to /health meanwhile. */
async function withServer(folder, work) {
  const env = { ...process.env, ...isolated(folder), KVARTAL_PORT: '0', KVARTAL_LOG_LEVEL: 'error' };
  const server = spawn(process.execPath, ['--import', REPORT_PEAK, CLI, 'serve'], { env });
  let [errors, isWorking, health] = ['', true, 0];
  server.stderr.on('data', (text) => (errors += text));
  const closed = once(server, 'close');
  try {
    const [greeting] = await Promise.race([once(server.stdout, 'data'), closed]);
    const url = /http\S+/.exec(greeting)?.[0];
    if (!url) throw new Error(`The server did not start: ${errors}`);
    await download(`${url}/health`);
    const watch = async () => {
      for (; isWorking; await sleep(HEALTH_EVERY_MS))
        health = Math.max(health, await seconds(() => download(`${url}/health`)));
    };
    await Promise.all([watch(), work((path) => download(`${url}/api/v1${path}`)).finally(() => (isWorking = false))]);
  } finally {
    server.kill();
    await closed;
  }
  return { health, megabytes: Number(/peak (\d+)/.exec(errors)[1]) / 1024 };
}

/** The median seconds of each read and of the listing. They take turns, so that a machine's changing speed falls on all alike. */
export async function measureReads(folder, names) {
  const reads = { listing: (get) => get(`/mart?period=${QUARTER}`), ...READS };
  const times = new Map(['listing', ...names].map((name) => [name, []]));
  const { health } = await withServer(folder, async (get) => {
    for (let round = 0; round < ROUNDS; round++)
      for (const [name, own] of times) if (!(own[0] > SLOW_SECONDS)) own.push(await seconds(() => reads[name](get)));
  });
  return { ...Object.fromEntries([...times].map(([name, own]) => [name, median(own)])), healthInReads: health };
}

export async function measureWorkbook(folder) {
  let workbook;
  const { health, megabytes } = await withServer(folder, async (get) => {
    workbook = await seconds(() => get('/workbook'));
  });
  return { workbook, workbookMegabytes: megabytes, healthInWorkbook: health };
}
