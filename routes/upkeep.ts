import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { z } from 'zod';
import type { Services } from '../adapters/services.js';
import { UsageError } from '../domain/errors.js';
import { fileName } from '../domain/display/format.js';
import { NO_SECTOR, SECTORS } from '../domain/sectors.js';
import { setGroup, setSector } from '../steps/companies/groups.js';
import { listImports, undoImport } from '../steps/companies/imports.js';
import { importPriceUrl } from '../steps/companies/price-urls.js';
import { importPrices, listPrices, removePrices } from '../steps/companies/prices.js';
import { importRates, refreshRates, storedRates } from '../steps/companies/rates.js';
import { several } from './figure-request.js';
import { flag, paging, type Route, route, type Upload } from './route.js';

const text = z.string().optional();
const day = z.iso.date().optional();
const dry_run = flag.describe('Only say what the file would store and replace');
const members = { group: z.string(), company: several.unwrap() };

const LONGEST_NAME = 60;

/** The importers read a path, and a price file's name may tell whose prices it holds. */
export async function onDisk<T>({ name, bytes }: Upload, read: (file: string) => Promise<T>): Promise<T> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'kvartal-'));
  try {
    const file = path.join(folder, `${path.parse(fileName(name)).name.slice(0, LONGEST_NAME)}.upload`);
    await fs.writeFile(file, bytes);
    return await read(file);
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}

/** Keeping share prices, exchange rates, groups and sectors. */
export const upkeepRoutes = (services: Services): Route[] => [
  route(
    {
      method: 'get',
      path: '/prices',
      summary: "A line for each share with imported prices, or one company's prices",
      input: { company: text, class: text, from: day, to: day },
    },
    (range) => listPrices(services, range),
  ),
  route(
    {
      method: 'post',
      path: '/prices',
      summary: 'Import a file of share prices, sent or at a URL',
      takesFile: true,
      input: {
        company: text,
        class: text,
        currency: text,
        date: day,
        column: text.describe("The heading of the prices' column"),
        dry_run,
        url: text.describe('Where to fetch the file, if none is sent'),
      },
    },
    async ({ url, ...options }, { file }) => {
      if (url && file) throw new UsageError('Send a "file" or a "url", not both.');
      if (url) return importPriceUrl(services, url, options);
      if (!file) throw new UsageError('Send the prices as the field "file" of a multipart form, or give a "url".');
      return onDisk(file, (own) => importPrices(services, own, { ...options, name: fileName(file.name) }));
    },
  ),
  route(
    {
      method: 'delete',
      path: '/prices',
      summary: "Remove a company's imported prices between two days",
      input: { company: z.string().min(1), class: text, from: z.iso.date(), to: z.iso.date() },
    },
    async (range) => ({ removed: await removePrices(services, range) }),
  ),
  route(
    {
      method: 'post',
      path: '/rates',
      summary: 'Import a file of exchange rates, or with no file fetch them from KVARTAL_RATES_URL',
      takesFile: true,
      input: { dry_run },
    },
    (options, { file }) =>
      file
        ? onDisk(file, (own) => importRates(services, own, { ...options, name: fileName(file.name) }))
        : refreshRates(services),
  ),
  route({ method: 'get', path: '/rates', summary: 'The days and currencies that have exchange rates' }, () =>
    storedRates(services),
  ),
  route(
    { method: 'get', path: '/imports', summary: 'The imports of prices and rates, the newest first', input: paging },
    (input) => listImports(services, input),
  ),
  route({ method: 'delete', path: '/imports/:id', summary: 'Undo an import', input: { id: z.uuid() } }, ({ id }) =>
    undoImport(services, id),
  ),
  route({ method: 'post', path: '/groups/members', summary: 'Put companies in a group', input: members }, (input) =>
    setGroup(services, input.group, input.company, true),
  ),
  route(
    { method: 'delete', path: '/groups/members', summary: 'Take companies out of a group', input: members },
    (input) => setGroup(services, input.group, input.company, false),
  ),
  route(
    {
      method: 'post',
      path: '/sectors/members',
      summary: 'Give companies a sector, in place of the built-in one, which is model-labelled',
      input: { sector: z.string().describe([...SECTORS, NO_SECTOR].join(', ')), company: members.company },
    },
    (input) => setSector(services, input.sector, input.company),
  ),
];
