// The built playground in Chromium, opened from a file as a visitor would.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { optionalProgram } from '../support/optional.js';
import { node, root } from '../support/process.js';
import { scratch } from '../support/scratch.js';

const executablePath = optionalProgram('chromium');
const builder = join(root, 'examples/playground/build.js');
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

describe.runIf(executablePath)('the playground', () => {
  let browser;
  let file;

  beforeAll(async () => {
    const { stdout, stderr } = node([builder, scratch()]);
    expect(stderr).toBe('');
    file = pathToFileURL(stdout.trim()).href;
    const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
    browser = await chromium.launch({ executablePath, args });
  });
  afterAll(() => browser?.close());

  /** Opens the page. The test then fails on any error in it, and on any request but for the page and its worker. */
  async function open({ state, address = file, ...settings } = {}) {
    const page = await browser.newPage({ viewport: { width: 1360, height: 860 }, ...settings });
    const troubles = [];
    page.on('pageerror', ({ message }) => troubles.push(message));
    page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
    page.on('request', (request) => {
      if (!request.isNavigationRequest() && !/^(blob|data):/.test(request.url())) troubles.push(request.url());
    });
    onTestFinished(async () => {
      await page.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(state ? `${address}#${new URLSearchParams(state)}` : address);
    await settled(page);
    return page;
  }

  const settled = (page) => page.locator('#results[aria-busy=false]').waitFor();
  const editor = (page, name) => page.getByRole('textbox', { name });
  const lineOf = (page) => editor(page, 'Command line').textContent();
  const textsOf = (page, selector) => page.locator(selector).allTextContents();
  const outputOf = (page) => page.locator('#output').textContent();
  const dictionaryOf = async (page) => JSON.parse(await outputOf(page));

  async function put(page, name, text) {
    await editor(page, name).focus();
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(text);
  }

  async function enter(page, name, text) {
    await put(page, name, text);
    await settled(page);
  }

  test('opens on the log keeper, with its dictionary, words, path and type', async () => {
    const page = await open();
    expect(await dictionaryOf(page)).toMatchObject({ process: 2, upload: 1, '<file>': ['a.log', 'b.log'] });
    expect(await textsOf(page, '#words li')).toEqual([
      '-V --verbose',
      'process command',
      'process command',
      'upload command',
      '-- separator',
      'a.log <file>',
      'b.log <file>',
    ]);
    expect(await textsOf(page, '.box.lit')).toEqual(['logs', '-V, --verbose', 'process', 'upload', '--', '<file>']);
    await eventually(() => page.locator('#type').textContent()).toContain('"<file>": string[];');
  });

  test('follows each key, and shows a mistake as the user would see it', async () => {
    const page = await open();
    await put(page, 'Command line', 'u');
    await page.keyboard.type('plod -- a');
    await settled(page);
    expect(await outputOf(page)).toMatch(/^error: Unknown command 'uplod'. Did you mean 'upload'\?\n\nUsage:/);
    expect(await textsOf(page, '#words .mistake code')).toEqual(['uplod']);
    expect(await textsOf(page, '.box.lit')).toEqual([]);
  });

  test('underlines a fault, then a finding, and goes to it from the list', async () => {
    const page = await open();
    await enter(page, 'Help text', 'Usage: p go (a | b');
    expect(await textsOf(page, '.cm-lintRange-error')).toEqual(['(a']);
    expect(await page.locator('#status').textContent()).toBe('Faulty help text');
    await enter(page, 'Help text', 'Usage: p go\n\nOptions:\n  --quiet  Say less.');
    expect((await textsOf(page, '.cm-lintRange-warning')).join('')).toBe('--quiet');
    await page.getByRole('button', { name: /^Line 4/ }).click();
    await page.keyboard.type('-q, ');
    expect(await editor(page, 'Help text').textContent()).toContain('  -q, --quiet');
  });

  test('underlines the whole of a faulty tag', async () => {
    const page = await open({ state: { text: 'Usage: p [options]\n\nOptions:\n  --n=<n>  [type: percent]' } });
    expect((await textsOf(page, '.cm-lintRange-warning')).join('')).toBe('[type: percent]');
  });

  test('Tab finishes a word, or offers a menu', async () => {
    const page = await open();
    await put(page, 'Command line', '--verb');
    await page.keyboard.press('Tab');
    await eventually(() => lineOf(page)).toBe('--verbose ');
    await page.keyboard.press('Tab');
    await eventually(() => textsOf(page, '.cm-completionLabel')).toEqual(expect.arrayContaining(['process', 'upload']));
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Tab');
    await eventually(() => lineOf(page)).toBe('--verbose upload ');
  });

  test('the keyboard reaches every control, and no editor traps it', async () => {
    const page = await open();
    const focused = () => page.evaluate(() => document.activeElement.closest('[id], details').id || 'settings');
    for (const id of ['examples', 'copy-link', 'adopt', 'text', 'line', 'samples']) {
      await page.keyboard.press('Tab');
      await eventually(focused).toBe(id);
    }
    await put(page, 'Command line', '--');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    expect(await focused()).toBe('samples');
  });

  test('a pasted command that is continued becomes one line', async () => {
    const page = await open();
    await enter(page, 'Command line', 'upload \\\n  -- "a b"\n');
    expect(await dictionaryOf(page)).toMatchObject({ '<file>': ['a b'] });
  });

  test('the link holds the text, the line and the settings', async () => {
    const page = await open({ permissions: ['clipboard-read', 'clipboard-write'] });
    await enter(page, 'Help text', 'Größe & 100%+#\n\nUsage: p [--dry-run] <x>');
    await enter(page, 'Command line', '--dry-run "a&b=c"');
    await page.getByText('Settings', { exact: true }).click();
    await page.locator('[name=keys]').selectOption('camel');
    await page.getByRole('button', { name: 'Copy link' }).click();
    await page.getByText('The link is copied.').waitFor();
    const other = await open({ address: await page.evaluate(() => navigator.clipboard.readText()) });
    expect(await dictionaryOf(other)).toEqual({ dryRun: true, x: 'a&b=c' });
    expect(await editor(other, 'Help text').textContent()).toContain('Größe & 100%+#');
  });

  test("another parser's help is adopted, and that can be undone", async () => {
    const page = await open();
    await page.getByLabel('Examples').selectOption('Help from another parser');
    const pasted = await editor(page, 'Help text').textContent();
    await page.getByRole('button', { name: 'Adopt it' }).click();
    await page.getByText(/^Adopted/).waitFor();
    await settled(page);
    expect(await dictionaryOf(page)).toMatchObject({ '--width': 64, '<files>': ['a.jpg', 'b.jpg'] });
    await page.getByRole('button', { name: 'Undo' }).click();
    expect(await editor(page, 'Help text').textContent()).toBe(pasted);
  });

  test('a text that cannot be adopted stays, with the reason', async () => {
    const page = await open({ state: { text: ' ' } });
    await page.getByRole('button', { name: 'Adopt it' }).click();
    expect(await page.locator('#adoption .mistake').textContent()).toMatch(/empty/);
  });

  test('a lesson stays while its text is edited, and goes with it', async () => {
    const page = await open();
    await editor(page, 'Help text').press('x');
    expect(await page.locator('#lesson').isVisible()).toBe(true);
    await enter(page, 'Help text', 'Usage: p');
    expect(await page.locator('#lesson').isVisible()).toBe(false);
  });

  test('a damaged link opens the first example', async () => {
    const page = await open({ address: `${file}#%E0%A4%A&strict=maybe` });
    expect(await dictionaryOf(page)).toMatchObject({ process: 2 });
  });

  test('each example in our language works from the menu, and fits a phone', async () => {
    const page = await open({ viewport: { width: 360, height: 740 } });
    for (const label of await textsOf(page, '#examples option:not([hidden], :last-child)')) {
      await page.getByLabel('Examples').selectOption({ label });
      await settled(page);
      expect(await page.locator('#status').textContent(), label).toBe('Accepted');
      expect(await page.evaluate(() => document.documentElement.scrollWidth), label).toBe(360);
      expect(await page.locator('#problems').isVisible(), label).toBe(label === 'Slips that the linter finds');
    }
  });

  test('is light or dark as the system is', async () => {
    const page = await open();
    const redOfGround = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
    expect(await redOfGround()).toBeGreaterThan(200);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await redOfGround()).toBeLessThan(50);
  });

  test('markup stays text', async () => {
    const image = '<img src=x onerror=alert(1)>';
    const text = `Usage: <b>p</b> ${image} [</svg>]\n\nOptions:\n  --x  <script>alert(1)</script> [type: <i>]`;
    const page = await open({ state: { text, line: `'${image}'`, program: '<b>p</b>' } });
    expect(await dictionaryOf(page)).toMatchObject({ [image]: image });
    expect(await textsOf(page, '.box.lit')).toEqual(['<b>p</b>', image]);
    expect(await page.locator('main :is(img[src=x], script, i, parsererror)').count()).toBe(0);
  });

  test('a huge text is shown in part, with the line that won', async () => {
    const lines = Array.from({ length: 1000 }, (_, at) => `  p command${at} <x>\n`);
    const page = await open({ state: { text: `Usage:\n${lines.join('')}`, line: 'command999 a' } });
    expect(await textsOf(page, '.box.lit')).toEqual(['p', 'command999', '<x>']);
    expect(await page.locator('#diagram p').textContent()).toMatch(/^\d+ usage lines are left out/);
  });

  test('a worker that never answers is ended, and the page goes on', async () => {
    const page = await open();
    const [worker] = page.workers();
    await worker.evaluate(() => {
      globalThis.postMessage = () => {
        for (;;);
      };
    });
    const ended = once(worker, 'close');
    await put(page, 'Command line', 'upload -- ');
    await page.keyboard.type('late');
    await ended;
    await settled(page);
    expect(await dictionaryOf(page)).toMatchObject({ '<file>': ['late'] });
  });

  test('the built file carries the licence of its editor', () => {
    expect(readFileSync(new URL(file), 'utf8')).toMatch(/@codemirror\/view\n\nMIT License/);
  });

  test('--serve shows the same page', async () => {
    const server = spawn(process.execPath, [builder, '--serve', '--port=0']);
    onTestFinished(() => server.kill());
    const [address] = await once(server.stdout, 'data');
    expect(await dictionaryOf(await open({ address: String(address).trim() }))).toMatchObject({ process: 2 });
  });
});
