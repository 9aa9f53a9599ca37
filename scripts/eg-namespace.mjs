import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseAst } from 'rollup/parseAst';

const [PLAIN, MEMBERS, NAMESPACE] = ['eg', 'eg-members', 'eg-namespace'].map(
  (name) => `./builders/${name}.js`,
);

const read = (file) => readFileSync(`dist/esm/${file}`, 'utf8');
const write = (file, text) => writeFileSync(`dist/esm/${file}`, text);

/** A module that exports each member of the object `eg`. */
function membersOf(source) {
  const { body } = parseAst(source);
  const [statement, ...others] = body.filter(({ type }) => type !== 'ImportDeclaration');
  const { properties } = statement.declaration.declarations[0].init;
  const isName = ({ computed, value }) => !computed && value?.type === 'Identifier';
  if (others.length > 0 || !properties.every(isName)) {
    throw new Error('builders/eg.ts may hold only imports, and eg as an object of imported names');
  }
  const members = properties.map(({ key, value }) => `  ${value.name} as ${key.name},\n`);
  return `${source.slice(0, body.at(-2).end)}\nexport {\n${members.join('')}};\n`;
}

/**
 * Writes `eg` a second time, as a namespace. `#eg` in the manifest's `imports` chooses between the
 * two. Rollup, Vite and webpack drop a namespace's unused members, and each sets `production` or
 * `development`. esbuild sets neither: it would keep them all, and add a getter each.
 */
export function addEgNamespace() {
  if (!existsSync(`dist/esm/${PLAIN}`)) return;
  write(MEMBERS, membersOf(read(PLAIN)));
  write(NAMESPACE, "export * as eg from './eg-members.js';\n");
  // Inside dist/esm, the nested manifest would hide the `imports`, and publint allows it none.
  write('../eg.mjs', "export { eg } from '#eg';\n");
  write('index.js', read('index.js').replace(PLAIN, '../eg.mjs'));
}
