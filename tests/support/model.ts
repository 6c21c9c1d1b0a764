// The fictional Excel model, and a store with the reports that it is updated from.
import fs from 'node:fs';
import path from 'node:path';
import { example, extract, newServices } from './store.ts';

export const MODEL = path.join(import.meta.dirname, '../../examples/fictional-model.xlsx');

export async function storeForModel() {
  const services = await newServices();
  for (const quarter of ['2025Q1', '2025Q2', '2025Q3'])
    await extract(services, fs.readFileSync(example(`pahitta-${quarter}`)));
  return services;
}
