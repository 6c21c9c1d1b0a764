// Loads pdf.js for a worker thread, without three costs that it has on Node 20.
import { inflateSync } from 'node:zlib';
import type { PDFWorker } from 'pdfjs-dist/legacy/build/pdf.mjs';

const UNTYPED_CORE: string = 'pdfjs-dist/legacy/build/pdf.worker.mjs';

type Listener = (event: { data: unknown }) => void;

interface Core {
  WorkerMessageHandler: { initializeFromPort(port: object): void };
}

// 1. Its polyfills replace these with slow versions, to mend corner cases that it never meets.
const { push } = Array.prototype;
const { parse, stringify } = JSON;
// It also drops soft hyphens unseen, and some producers draw every minus sign as one. It builds the pattern for that as it loads.
const NativeRegExp = RegExp;
globalThis.RegExp = new Proxy(RegExp, {
  construct: (_target, [source, flags]: [string, string]) =>
    new NativeRegExp(
      typeof source === 'string' ? source.replace('|(\\p{Cf})$', '|((?!\\xad)\\p{Cf})$') : source,
      flags,
    ),
});
export const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs');
const core = (await import(UNTYPED_CORE)) as Core;
globalThis.RegExp = NativeRegExp;
Array.prototype.push = push;
Object.assign(JSON, { parse, stringify });

// 2. It inflates each stream through web streams and the thread pool. This has the part of that API which it uses.
class DirectDecompression {
  private compressed?: Uint8Array;
  readonly writable = {
    getWriter: () => ({ write: (bytes: Uint8Array) => Promise.resolve(void (this.compressed = bytes)), close() {} }),
  };
  readonly readable = this.inflate();

  constructor(format: string) {
    // On any error pdf.js falls back to its own decoders.
    if (format !== 'deflate') throw new Error(`Unsupported format: ${format}`);
  }

  private *inflate(): Generator<Uint8Array> {
    yield inflateSync(this.compressed!, { chunkSize: 65_536, maxOutputLength: 2 ** 27 });
  }
}
Object.assign(globalThis, { DecompressionStream: DirectDecompression });

/** 3. It deep-copies every message between its two halves. Text needs only the reused outer chunk copied. */
export function textWorker(): PDFWorker {
  const listeners = new Set<Listener>();
  const port = {
    postMessage(message: { chunk?: object }) {
      const data = message.chunk ? { ...message, chunk: { ...message.chunk } } : message;
      queueMicrotask(() => listeners.forEach((listener) => listener({ data })));
    },
    addEventListener: (_name: string, listener: Listener) => listeners.add(listener),
    removeEventListener: (_name: string, listener: Listener) => listeners.delete(listener),
  };
  core.WorkerMessageHandler.initializeFromPort(port);
  return new pdfjs.PDFWorker({ port, verbosity: 0 } as unknown as ConstructorParameters<typeof PDFWorker>[0]);
}
