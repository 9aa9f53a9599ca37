// Inputs are prepared once a run and kept on disk, so that a measuring process holds nothing else.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const fileOf = (folder, data) => join(folder, `${data.name}.ndjson`);

export const saveTexts = async (folder, data) =>
  writeFileSync(fileOf(folder, data), (await data.texts()).join('\n'));

// Each line is decoded by itself: a slice of one long string is slower to scan than a flat one.
export const loadTexts = (folder, data) =>
  readFileSync(fileOf(folder, data), 'latin1')
    .split('\n')
    .map((line) => Buffer.from(line, 'latin1').toString());
