const NONE = /* @__PURE__ */ new Int32Array(0);

/** Where the arrays and objects of a text end. They are numbered in the order in which they open. */
export class Outline {
  count = 0;
  // Two numbers for each. Growing a plain array would add half to the time of the scan.
  private table = NONE;

  /** Gives the container its number. */
  open(): number {
    const { table } = this;
    if (2 * this.count === table.length) {
      this.table = new Int32Array(4 * table.length || 16);
      if (table !== NONE) this.table.set(table);
    }
    return this.count++;
  }

  close(container: number, end: number): void {
    this.table[2 * container] = end;
    this.table[2 * container + 1] = this.count;
  }

  endOf(container: number): number {
    return this.table[2 * container];
  }

  /** The number of the first container that opens after this one has ended. */
  after(container: number): number {
    return this.table[2 * container + 1];
  }
}
