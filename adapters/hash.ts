import { createHash } from 'node:crypto';

/** The SHA-256 of bytes or text, in hex: the id of everything stored by content. */
export const sha256 = (content: Uint8Array | string): string => createHash('sha256').update(content).digest('hex');
