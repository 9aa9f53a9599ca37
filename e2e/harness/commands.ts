import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';
import { text } from 'node:stream/consumers';

/** A program and its arguments. */
export type Command = readonly string[];

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

const SET_BY_SCRIPT_RUNNERS =
  /^(NODE_PATH|NODE_ENV|INIT_CWD|VITEST.*|npm_(?!config_).*|npm_config_(.*prefix|user_agent))$/;

/** A user's shell: the checkout's programs and packages cannot be found through it. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !SET_BY_SCRIPT_RUNNERS.test(name)),
  ),
  PATH: (process.env.PATH ?? '')
    .split(delimiter)
    .filter((path) => !path.includes('node_modules'))
    .join(delimiter),
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
  npm_config_audit: 'false',
};

/** Runs a command to its end, whatever its status. */
export async function attempt(cwd: string, [program, ...args]: Command): Promise<Outcome> {
  const child = spawn(program, args, {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 540_000,
  });
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

/** Runs a command that must succeed. */
export async function run(cwd: string, command: Command): Promise<Outcome> {
  const outcome = await attempt(cwd, command);
  if (outcome.status === 0) return outcome;
  const { status, stdout, stderr } = outcome;
  throw new Error(`${command.join(' ')} ended with ${status} in ${cwd}\n${stdout}${stderr}`);
}

/** Runs a program that must print one JSON value and no warning. */
export async function reportOf(cwd: string, command: Command): Promise<any> {
  const { stdout, stderr } = await run(cwd, command);
  if (stderr) throw new Error(`${command.join(' ')} warned in ${cwd}\n${stderr}`);
  return JSON.parse(stdout);
}
