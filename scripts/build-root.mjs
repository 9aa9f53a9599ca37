// Builds the root package, `en-garde`: all the packages in one, because npm cannot install a
// subfolder of a git repository. It needs only the root's own dependencies.
import { execFileSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';

const PACKAGES = ['util-en-garde', 'en-garde-guards', 'decode-utils', 'en-garde-generate'];

/** Under npm there is no workspace, and decode-utils compiles against its peer. */
function linkPeer() {
  const link = 'packages/decode-utils/node_modules/util-en-garde';
  if (existsSync(link)) return;
  mkdirSync(dirname(link), { recursive: true });
  symlinkSync(resolve('packages/util-en-garde'), link, 'junction');
}

/** Points decode-utils at its neighbour by path, so that the package works under any name. */
function importPeerByPath(format) {
  const folder = join('dist/decode-utils', format);
  const specifier =
    /((?:^(?:import|export) .*from |require\(|import\()["'])util-en-garde(\/json)?(?=["'])/gm;
  for (const file of readdirSync(folder, { recursive: true })) {
    if (!/\.(js|d\.ts)$/.test(file)) continue;
    const path = join(folder, file);
    const peer = relative(dirname(path), join('dist/util-en-garde', format)).replaceAll(sep, '/');
    const text = readFileSync(path, 'utf8');
    writeFileSync(path, text.replace(specifier, `$1${peer}$2/index.js`));
  }
}

/** Gives the generator's command copies of its parsers, so that no user of the library gets them. */
function vendorParsers() {
  const { dependencies } = JSON.parse(
    readFileSync('packages/en-garde-generate/package.json', 'utf8'),
  );
  const command = 'dist/en-garde-generate/cjs/bin.js';
  let code = readFileSync(command, 'utf8');
  for (const name of Object.keys(dependencies)) {
    cpSync(join('node_modules', name), join('dist/en-garde-generate/vendor', name), {
      recursive: true,
      dereference: true,
      filter: (path) => !/\.(map|mjs|ts)$|^(bin|browser|esm|node_modules)$/.test(basename(path)),
    });
    code = code.replace(`require('${name}')`, `require('../vendor/${name}')`);
  }
  writeFileSync(command, code);
}

// From git, npm builds in `prepare` and pnpm in `prepack`. Each skips the other script, which would
// slow down `npm run setup` (pnpm's `prepare`) and `npm run pack` (npm's `prepack`).
const { npm_lifecycle_event: script, npm_execpath: client = '' } = process.env;
if (script === (basename(client).startsWith('pnpm') ? 'prepare' : 'prepack')) process.exit();

linkPeer();
rmSync('dist', { recursive: true, force: true });
for (const name of PACKAGES) {
  const cwd = join('packages', name);
  execFileSync(process.execPath, [resolve('scripts/build-package.mjs')], { cwd, stdio: 'inherit' });
  cpSync(join(cwd, 'dist'), join('dist', name), { recursive: true });
}
importPeerByPath('cjs');
importPeerByPath('esm');
vendorParsers();
