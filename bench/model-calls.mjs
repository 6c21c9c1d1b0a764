// How many model calls and page images each report costs, against a loopback stand-in that finds nothing.
// Usage: node bench/model-calls.mjs <folder>
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { createServices } from '../dist/adapters/services.js';
import { parseSettings } from '../dist/adapters/settings.js';
import { LEXICAL_MODEL } from '../dist/domain/library/lexical-embedding.js';
import { sum } from '../dist/domain/lists.js';
import { extractDirectly } from '../dist/functions/run-directly.js';
import { fetchPdf } from '../dist/steps/read/files.js';
import { isolated, scratch } from './measure.mjs';

const EMPTY_ANSWER = JSON.stringify({ figures: [], entries: [], names: [], company: null });
let images = [];
const server = http.createServer(async (request, response) => {
  const { model, input } = JSON.parse(Buffer.concat(await request.toArray()));
  images.push(input[0].content.filter(({ type }) => type === 'input_image').length);
  const output = [
    { type: 'message', role: 'assistant', content: [{ type: 'output_text', text: EMPTY_ANSWER, annotations: [] }] },
  ];
  response
    .setHeader('content-type', 'application/json')
    .end(JSON.stringify({ object: 'response', model, status: 'completed', output }));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const standIn = {
  OPENAI_API_KEY: 'none',
  OPENAI_BASE_URL: `http://127.0.0.1:${server.address().port}/v1`,
  KVARTAL_EMBEDDING_MODEL: LEXICAL_MODEL,
};
const services = createServices(parseSettings({ ...isolated(scratch()), ...standIn }));
const rows = {};
for (const name of fs.readdirSync(process.argv[2]).filter((file) => file.endsWith('.pdf'))) {
  images = [];
  const { missing, notes } = await extractDirectly(services, { source: name }, () =>
    fetchPdf(services, path.join(process.argv[2], name)),
  );
  for (const note of notes) console.error(`${name}: ${note}`);
  rows[name] = {
    unresolved: missing.filter(({ reason }) => reason === 'unresolved').length,
    calls: images.length,
    images: sum(images),
  };
}
console.table(rows);
await services.close();
server.close();
