import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const ADVICE = `The browser tests need Chromium or Chrome, and found neither.
On Debian: apt-get update && apt-get install chromium
Or set CHROME_BIN to the browser's executable.`;

export function launchChromium(): Promise<Browser> {
  const { CHROME_BIN, PATH = '' } = process.env;
  const candidates = CHROME_BIN
    ? [CHROME_BIN]
    : PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error(ADVICE);
  // The browser's own services get no address to call.
  const args = ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'];
  return chromium.launch({ executablePath, args });
}
