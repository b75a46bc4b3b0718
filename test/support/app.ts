import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { startHost, type HostOptions } from './host';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const FLAGS = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];

export function launchChromium(flags: string[] = []) {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Install Chromium, or name it in the variable CHROMIUM');
  return chromium.launch({ executablePath, args: [...FLAGS, ...flags] });
}

/**
 * The built app in Chromium at 1366 × 768. Call `close` when done; `kill` crashes the host alone.
 * Playwright cannot work Chromium's own file dialogs, so the page runs as in a browser without them: Open raises
 * a `filechooser` event, and a new project is saved and exported to `documents`.
 */
export async function openApp(options: HostOptions & { initScript?: string; flags?: string[] } = {}) {
  const host = await startHost(options);
  const browser = await launchChromium(options.flags).catch((error) => host.kill().then(() => Promise.reject(error)));
  const close = () => browser.close().finally(host.kill);
  // A page from `browser.newPage` closes with its whole context, and so never runs `beforeunload`.
  const context = await browser.newContext({ viewport: { width: 1366, height: 768 } });
  const page = await context.newPage();
  /** Uncaught exceptions and errors on the console, which include breaches of the content security policy. */
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
  page.on('console', (message) => void (message.type() === 'error' && errors.push(message.text())));
  // Choosers are caught only some time after the first listener is added, which a test's own would race with.
  page.on('filechooser', () => undefined);
  await page.addInitScript(options.initScript ?? 'window.showOpenFilePicker = window.showSaveFilePicker = undefined');
  await page.goto(host.address).catch((error) => close().then(() => Promise.reject(error)));
  return { ...host, page, errors, close };
}
