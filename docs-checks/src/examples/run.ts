import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { claimedLines } from './claims.js';
import { type Example, placed } from './example.js';
import { inFolder } from './folder.js';
import { instrument } from './instrument.js';

/** What runner.mjs saw of one example. */
interface Outcome {
  faults: { line: number; message: string }[];
  reached: number[];
  printed: string;
  finished: boolean;
}

const runner = fileURLToPath(new URL('runner.mjs', import.meta.url));

function judge(example: Example, { faults, reached, printed, finished }: Outcome): string[] {
  const { path, output } = example;
  const failures = faults.map(({ line, message }) => `${path}:${line || example.line}: ${message}`);
  if (!finished) return failures;
  for (const line of claimedLines(placed(example))) {
    if (reached.includes(line)) continue;
    failures.push(`${path}:${line}: "// =>" must follow an expression statement that runs`);
  }
  if (output && printed.trimEnd() !== output.text) {
    failures.push(`${path}:${output.line}: the example printed this instead:\n${printed}`);
  }
  return failures;
}

/** A failure for each exception, wrong `// =>` value and wrong output. */
export function runExamples(examples: Example[]): string[] {
  return inFolder((folder) => {
    examples.forEach((example, id) => {
      writeFileSync(join(folder, `${id}.mjs`), instrument(placed(example)));
    });
    // An empty environment, so that no proxy, locale or colour setting reaches an example.
    const options = { cwd: folder, env: {}, encoding: 'utf8', timeout: 90_000 } as const;
    const { stderr } = spawnSync(process.execPath, [runner, String(examples.length)], options);

    const files = examples.map((_, id) => join(folder, `${id}.json`));
    const ended = files.filter((file) => existsSync(file));
    const failures = ended.flatMap((file, id) =>
      judge(examples[id], JSON.parse(readFileSync(file, 'utf8'))),
    );
    const stuck = examples.at(ended.length);
    if (stuck) failures.push(`${stuck.path}:${stuck.line}: the example never finished\n${stderr}`);
    return failures;
  });
}
