/** V8 hashes a much longer string by its length alone, which would make a Map of them quadratic. */
const LONGEST_KEY = 8192;

/** Gives each distinct key a number. No two tables, and no two calls of `fresh`, share one. */
export class Numbering {
  private count = 0;
  private readonly atoms = new Map<unknown, number>();
  private readonly signatures = new Map<unknown, number>();

  fresh(): number {
    return this.count++;
  }

  /** A primitive by its value, and anything else by its identity, as a Set tells them apart. */
  ofAtom(value: unknown): number {
    // V8 hashes a bigint by its lowest 64 bits.
    if (typeof value === 'bigint') return this.ofSignature(`bigint ${value.toString(16)}`);
    const isLong = typeof value === 'string' && value.length > LONGEST_KEY;
    return isLong ? this.ofSignature(`string ${value}`) : this.lookUp(this.atoms, value);
  }

  /** A label and the numbers of some parts. */
  ofParts(label: string, parts: number[], isOrdered: boolean): number {
    return this.ofSignature(`${label} ${(isOrdered ? parts : parts.sort((a, b) => a - b)).join()}`);
  }

  private ofSignature(text: string): number {
    if (text.length <= LONGEST_KEY) return this.lookUp(this.signatures, text);
    const pieces: number[] = [];
    for (let start = 0; start < text.length; start += LONGEST_KEY) {
      pieces.push(this.ofAtom(text.slice(start, start + LONGEST_KEY)));
    }
    return this.ofParts('pieces', pieces, true);
  }

  private lookUp(table: Map<unknown, number>, key: unknown): number {
    let id = table.get(key);
    if (id === undefined) table.set(key, (id = this.fresh()));
    return id;
  }
}
