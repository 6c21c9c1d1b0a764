import { gunzipSync, gzipSync } from 'node:zlib';

/** A value as compressed JSON: the form in which layouts and readings are stored. */
export const pack = (value: unknown): Buffer => gzipSync(JSON.stringify(value), { level: 1 });

export const unpack = <T>(bytes: Uint8Array): T => JSON.parse(gunzipSync(bytes).toString()) as T;
