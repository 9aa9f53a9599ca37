// A bar for each valid-input case and mode: our speed, as a multiple of the fastest peer's.
import { fastestPeer, select, speedRatio } from './compare.mjs';
import { ratio } from './format.mjs';

const SERIES = [
  { mode: 'codegen', label: 'code generation allowed', color: '#0b62c4' },
  { mode: 'no-codegen', label: 'code generation forbidden', color: '#e08a1e' },
];

const WIDTH = 760;
const LEFT = 120;
const TOP = 84;
const BARS_WIDTH = 480;
const BAR = 15;
const ROW = 42;

const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}" ${attributes}>${content}</text>`;

const box = (x, y, width, height, color) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="${color}"/>`;

export function renderChart(results) {
  const rows = select(results, 'valid');
  const ids = [...new Set(rows.map(({ id }) => id))];
  const longest = Math.max(1.5, ...rows.map((row) => speedRatio(row)));
  const lengthOf = (value) => Math.round((value / longest) * BARS_WIDTH);
  const bottom = TOP + ids.length * ROW;
  const title = 'Speed on valid input, as a multiple of the fastest peer (longer is better)';

  const bars = rows.flatMap((row) => {
    const series = SERIES.findIndex(({ mode }) => mode === row.mode);
    const y = TOP + ids.indexOf(row.id) * ROW + series * (BAR + 1);
    const speed = speedRatio(row);
    const labelX = LEFT + lengthOf(Math.max(speed, 1)) + 6;
    return [
      box(LEFT, y, lengthOf(speed), BAR, SERIES[series].color),
      text(labelX, y + 12, `${ratio(speed)} ${fastestPeer(row)}`),
    ];
  });

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 30}" role="img"`,
    `  font-family="system-ui, sans-serif" font-size="12" fill="#1f2328">`,
    `<title>${title}</title>`,
    box(0, 0, '100%', '100%', '#fff'),
    text(16, 28, title, 'font-size="15" font-weight="600"'),
    ...SERIES.flatMap(({ label, color }, at) => [
      box(LEFT + at * 200, 48, 12, 12, color),
      text(LEFT + at * 200 + 18, 58, label),
    ]),
    ...ids.map((id, at) => text(LEFT - 8, TOP + at * ROW + BAR + 4, id, 'text-anchor="end"')),
    ...bars,
    box(LEFT + lengthOf(1), TOP - 8, 1, bottom - TOP + 6, '#1f2328'),
    text(LEFT + lengthOf(1), bottom + 14, '1× = the fastest peer', 'text-anchor="middle"'),
    '</svg>\n',
  ].join('\n');
}
