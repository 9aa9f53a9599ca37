import type { Browser } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { bundle } from '../../harness/bundle.js';
import { launchChromium } from '../../harness/chromium.js';
import { tourReport } from '../../harness/expectations.js';
import { serveUnderPolicy } from '../../harness/policy-server.js';
import { copyFixture } from '../../harness/project.js';

const folder = copyFixture('tour');
let browser: Browser;

beforeAll(async () => {
  browser = await launchChromium();
  return () => browser.close();
});

/** Opens a page, and gives what it wrote and what the policy blocked. */
async function visit(name: string): Promise<{ tour: unknown; blocked: string[] }> {
  await bundle(folder, `${name}.mjs`, 'browser');
  const { origin, close } = await serveUnderPolicy(folder);
  onTestFinished(close);

  const page = await browser.newPage();
  const crash = new Promise<never>((_, reject) => page.on('pageerror', reject));
  await page.addInitScript(() => {
    const blocked: string[] = [];
    Object.assign(window, { blocked });
    addEventListener('securitypolicyviolation', (event) => blocked.push(event.blockedURI));
  });
  await page.goto(`${origin}/${name}`);
  const text = await Promise.race([page.locator('body:not(:empty)').textContent(), crash]);

  // Violations arrive later, in order. Once one of our own has, none is still on its way.
  const blocked = await page.evaluate(async () => {
    await new Promise((resolve) => {
      addEventListener('securitypolicyviolation', ({ blockedURI }) => {
        if (blockedURI === 'inline') resolve(undefined);
      });
      document.head.append(Object.assign(document.createElement('script'), { text: '0' }));
    });
    return Reflect.get(window, 'blocked').slice(0, -1);
  });
  return { tour: JSON.parse(text!), blocked };
}

test("a page under script-src 'self' runs the packages with no violation", async () => {
  expect(await visit('page')).toEqual({ tour: tourReport, blocked: [] });
});

test('the control, a page that calls compile, works too but is reported for each codec', async () => {
  expect(await visit('page-compile')).toEqual({ tour: tourReport, blocked: ['eval', 'eval'] });
});

test('with no browser to be found, it says what to install', () => {
  vi.stubEnv('CHROME_BIN', '');
  vi.stubEnv('PATH', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  expect(launchChromium).toThrow('apt-get install chromium');
});
