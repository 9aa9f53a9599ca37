import { INTERPRETER } from '../cases.mjs';

export const select = (results, group, mode) =>
  results.filter((row) => row.group === group && (mode === undefined || row.mode === mode));

export function fastestPeer({ figures, ours }) {
  const peers = Object.keys(figures).filter(
    (library) => library !== ours && library !== INTERPRETER,
  );
  return peers.sort((a, b) => figures[a] - figures[b])[0];
}

/** How many times as fast as the peer we are; NaN when either was not measured. */
export const speedRatio = (row, peer = fastestPeer(row)) =>
  row.figures[peer] / row.figures[row.ours];

/** One element for each pair of scaling cases, with the time at both sizes. */
export function growths(results) {
  const rows = select(results, 'scaling');
  return rows
    .filter(({ id }) => id.endsWith('-x1'))
    .map(({ id, mode, figures, ours }) => {
      const tenfold = rows.find((row) => row.id === `${id}0` && row.mode === mode);
      const [small, large] = [figures[ours], tenfold?.figures[ours]];
      return { id: id.replace('-x1', ''), mode, small, large, growth: large / small };
    });
}
