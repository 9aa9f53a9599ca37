import { once } from 'node:events';
import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { beforeAll, describe, expect, test } from 'vitest';
import { launchChromium } from '../../harness/chromium.js';
import { copyFixture } from '../../harness/project.js';

const server: Server = createRequire(import.meta.url)(join(copyFixture('form'), 'server.cjs'));
let browser: Browser;

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  browser = await launchChromium();
  return () => {
    server.close().closeAllConnections();
    return browser.close();
  };
});

/** Opens the form, ticks the terms, and types into some fields. */
async function fill(texts: Record<string, string>): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  await page.check('[name=terms]');
  for (const [name, text] of Object.entries(texts)) await page.fill(`[name="${name}"]`, text);
  return page;
}

async function submit(page: Page, button: string): Promise<unknown> {
  await page.getByRole('button', { name: button }).click();
  return JSON.parse((await page.locator('pre').textContent())!);
}

const required = { name: ' Zoë & co ', 'items[7].n': '7', 'items[2].n': ' 2 ' };
const least = {
  name: ' Zoë & co ',
  note: null,
  count: 1,
  gift: false,
  terms: true,
  extras: [],
  sizes: [],
  pay: { by: 'cash' },
  items: [{ n: 2 }, { n: 7 }],
  papers: [],
};

describe.each(['query', 'urlencoded', 'multipart'])(
  'a form that Chromium sends as %s',
  (button) => {
    test('has the inputs that were left alone absent', async () => {
      expect(await submit(await fill(required), button)).toEqual(least);
    });

    test('has every kind of input read', async () => {
      const page = await fill({
        ...required,
        note: 'a\nb',
        tip: '1.50',
        count: '3',
        due: '2024-05-01',
        'billing[street]': 'Main',
        'billing[zip]': '1234',
        'pay.last4': '0042',
      });
      for (const box of ['[name=gift]', '[value=wrap]', '[name="pay.by"][value=card]'])
        await page.check(box);
      await page.selectOption('[name=sizes]', ['1', '3']);
      expect(await submit(page, button)).toEqual({
        ...least,
        note: 'a\r\nb',
        tip: 1.5,
        count: 3,
        due: '2024-05-01T00:00:00.000Z',
        gift: true,
        extras: ['wrap'],
        sizes: [1, 3],
        billing: { street: 'Main', zip: 1234 },
        pay: { by: 'card', last4: '0042' },
      });
    });

    test('has its issues under the names of its inputs', async () => {
      const page = await fill({ tip: '1,5', 'items[2].n': '2' });
      expect(await submit(page, button)).toEqual({
        name: ['missing, expected string'],
        tip: [expect.stringContaining('comma')],
        'items[7].n': ['missing, expected safe integer'],
      });
    });
  },
);

test('a multipart form has its uploads read, an empty file too', async () => {
  const file = (name: string, text: string) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  });
  const page = await fill(required);
  await page.setInputFiles('[name=photo]', file('me.txt', 'hello'));
  await page.setInputFiles('[name=papers]', file('empty.txt', ''));
  expect(await submit(page, 'multipart')).toEqual({
    ...least,
    photo: 'me.txt, 5 bytes',
    papers: ['empty.txt, 0 bytes'],
  });
});
