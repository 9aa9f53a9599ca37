// Measures one library on one case, and prints the figure.
import { cases } from './cases.mjs';

const { id, ...settings } = JSON.parse(process.argv[2]);
const chosen = cases.find((candidate) => candidate.id === id);

try {
  const { measure } = await import(`./measures/${chosen.measure}.mjs`);
  console.log(await measure(chosen, settings));
} catch (error) {
  console.error(String(error?.stack ?? error).slice(0, 1000));
  process.exitCode = 1;
}
