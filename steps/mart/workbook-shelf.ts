import { setImmediate as letOthersRun } from 'node:timers/promises';
import { pack, unpack } from '../../adapters/packed-json.js';

/** Each company's part of a sheet, kept compressed until the sheet's turn comes. Its columns are known only after the last company. */
export class Shelf<Item> {
  private readonly parts: { key: string; packed: Buffer }[] = [];

  /** The parts come back in the order of their keys. */
  put(key: string, items: Item[]): void {
    if (items.length) this.parts.push({ key, packed: pack(items) });
  }

  async *take(): AsyncGenerator<Item[]> {
    this.parts.sort((a, b) => a.key.localeCompare(b.key, 'sv'));
    for (let part; (part = this.parts.shift());) {
      yield unpack<Item[]>(part.packed);
      await letOthersRun();
    }
  }
}
