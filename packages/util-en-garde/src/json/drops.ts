import type { Issue } from '../issues/issue.js';
import { placeIssues } from './positions.js';

export type OnDrop = (issues: Issue[]) => void;

// A batch is measured in the steps of its issues' paths. It grows with the text,
// so a longer text needs no more passes, and its memory stays in step too.
const SMALLEST_BATCH = 20_000;
const CHARACTERS_A_STEP = 16;

/** The calls to `onDrop`, which wait so that one pass over the text places a batch of issues. */
export class Drops {
  private waiting: { issues: Issue[]; onDrop: OnDrop }[] = [];
  private steps = 0;

  constructor(private readonly text: string) {}

  get isFull(): boolean {
    return this.steps > Math.max(SMALLEST_BATCH, this.text.length / CHARACTERS_A_STEP);
  }

  add(issues: Issue[], onDrop: OnDrop): void {
    this.waiting.push({ issues, onDrop });
    for (const { path } of issues) this.steps += 1 + path.length;
  }

  deliver(): void {
    const { waiting } = this;
    if (waiting.length === 0) return;
    this.waiting = [];
    this.steps = 0;
    placeIssues(
      this.text,
      waiting.flatMap(({ issues }) => issues),
    );
    for (const { issues, onDrop } of waiting) onDrop(issues);
  }
}
