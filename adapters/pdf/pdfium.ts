import fs from 'node:fs';
import { createRequire } from 'node:module';
import { init, type WrappedPdfiumModule } from '@embedpdf/pdfium';
import { KvartalError } from '../../domain/errors.js';

/** PDFium's C functions. They are called for every letter, so the package's checking wrappers are passed by. */
export type Api = Record<
  Exclude<keyof WrappedPdfiumModule, 'pdfium'> | 'malloc' | 'free',
  (...args: number[]) => number
>;

interface Heap {
  HEAPU8: Uint8Array;
  HEAPU32: Uint32Array;
  HEAPF32: Float32Array;
  HEAPF64: Float64Array;
}

export interface Pdfium {
  api: Api;
  /** Its views are replaced when the memory grows, so they must not be kept. */
  heap: Heap;
  /** The address of some bytes for functions to write their results to. */
  out: number;
}

export const OUT_BYTES = 512;
const [PASSWORD_ERROR, SECURITY_ERROR] = [4, 5];
// WebAssembly memory never shrinks, so an instance that has swollen is replaced.
const MAX_KEPT_BYTES = 192 * 2 ** 20;

let instance: Promise<Pdfium> | undefined;

async function start(): Promise<Pdfium> {
  const file = createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm');
  const silent = () => undefined;
  const options = { wasmBinary: fs.readFileSync(file), print: silent, printErr: silent };
  const { pdfium } = await init(options);
  const api = { ...pdfium.wasmExports } as unknown as Api;
  api.PDFiumExt_Init();
  return { api, heap: pdfium as unknown as Heap, out: api.malloc(OUT_BYTES) };
}

/** The 32-bit floats that a function has just written. */
export function floatsOut({ heap, out }: Pdfium, count: number): number[] {
  const values: number[] = [];
  for (let index = 0; index < count; index++) values.push(heap.HEAPF32[out / 4 + index]!);
  return values;
}

function open({ api, heap }: Pdfium, bytes: Uint8Array): { document: number; address: number } {
  const address = api.malloc(bytes.length);
  if (!address) throw new KvartalError('too_heavy', 'The PDF is too large to be opened.');
  heap.HEAPU8.set(bytes, address);
  const document = api.FPDF_LoadMemDocument(address, bytes.length, 0);
  if (document) return { document, address };
  const error = api.FPDF_GetLastError();
  if (error === SECURITY_ERROR)
    throw new KvartalError(
      'encrypted',
      'The PDF is protected by a certificate or by rights management. Ask for an unprotected copy.',
    );
  throw error === PASSWORD_ERROR
    ? new KvartalError('encrypted', 'The PDF is encrypted with a password. Save a copy without it.')
    : new KvartalError('damaged', 'The PDF is damaged or truncated: its structure cannot be read.');
}

/** Opens a PDF for as long as `use` runs. After any failure the next file gets a new instance. */
export async function withPdfium<T>(bytes: Uint8Array, use: (pdfium: Pdfium, document: number) => T): Promise<T> {
  try {
    const pdfium = await (instance ??= start());
    const { document, address } = open(pdfium, bytes);
    const result = use(pdfium, document);
    pdfium.api.FPDF_CloseDocument(document);
    pdfium.api.free(address);
    if (pdfium.heap.HEAPU8.length > MAX_KEPT_BYTES) instance = undefined;
    return result;
  } catch (error) {
    instance = undefined;
    throw error;
  }
}
