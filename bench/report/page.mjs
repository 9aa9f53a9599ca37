// Fills in docs/performance.md between its markers, and writes the chart beside it.
import { readFileSync, writeFileSync } from 'node:fs';
import { arch, cpus, totalmem, type } from 'node:os';
import { PACKAGES } from '../libraries/packages.mjs';
import { renderChart } from './chart.mjs';

const PAGE = new URL('../../docs/performance.md', import.meta.url);
const CHART = new URL('performance.svg', PAGE);
const RESULTS = /<!-- results -->[^]*<!-- \/results -->/;

export function readPage() {
  const page = readFileSync(PAGE, 'utf8');
  if (RESULTS.test(page)) return page;
  throw new Error('docs/performance.md needs the markers <!-- results --> and <!-- /results -->');
}

function versionOf(name) {
  const manifest = new URL(`../node_modules/${name}/package.json`, import.meta.url);
  return `\`${name}\` ${JSON.parse(readFileSync(manifest, 'utf8')).version}`;
}

function describeRun(results, time) {
  const passes = Math.min(...results.filter((row) => !row.onePass).map((row) => row.passes));
  const machine = `${cpus()[0].model.trim()}, ${cpus().length} cores`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const packages = [...Object.values(PACKAGES), 'typescript', 'esbuild', 'rollup', 'vite'];
  return [
    '### Machine and versions',
    `${machine}, ${memory}, ${type()} ${arch()}, Node ${process.versions.node}. ` +
      `Measured by \`npm run bench -- --write\`. Whole passes: ${passes}. Window: ${time} ms.`,
    `${packages.map(versionOf).join(', ')}.`,
  ];
}

export function writePage(results, sections, time) {
  const filled = [
    '<!-- results -->',
    ...sections,
    ...describeRun(results, time),
    '<!-- /results -->',
  ];
  const page = readPage().replace(RESULTS, () => filled.join('\n\n'));
  writeFileSync(PAGE, page);
  writeFileSync(CHART, renderChart(results));
}
