import type { Page } from 'playwright-core';
import { learningWords } from '#shared/messages/app/learning';
import { translator } from '#shared/text/translator';
import { openApp } from '#test/support/app';
import { caseText } from '#test/support/cases';
import { spread } from './timing';

/** Frames then follow each other as fast as they can be painted and shown, not sixty times a second. */
const UNCAPPED = ['--disable-frame-rate-limit', '--disable-gpu-vsync'];
const FRAMES = 60;
const EDITS = 15;
/** The sheets out of sight are checked after each edit; that has ended by then. */
const QUIET_MS = 2500;

/** An edit that changes the sheet: its key, and the first of the values typed with their step. */
const CRANK_EDIT = ['linkage.links.1.points.A', 0.07, 0.001] as const;
const OTHER_EDITS = { cam: ['cam.stroke', 30, 0.5], gears: ['gearPair.teeth.1', 32, 1] } as const;

/** Sends one event in each frame, as a mouse does, and gives the time from frame to frame. */
const frameTimes = (page: Page, motion: 'pan' | 'zoom'): Promise<number[]> =>
  page.evaluate(
    async ([kind, frames]) => {
      const canvas = document.querySelector('.sheet-canvas');
      const { x, y, width, height } = canvas.getBoundingClientRect();
      const middle = { clientX: x + width / 2, clientY: y + height / 2, bubbles: true, cancelable: true };
      const times = [];
      for (let frame = 0; frame < frames; frame += 1) {
        const [turn, start] = [(2 * Math.PI * frame) / frames, performance.now()];
        const clientX = middle.clientX + Math.round(200 * Math.sin(turn));
        const clientY = middle.clientY + Math.round(120 * Math.sin(2 * turn));
        canvas.dispatchEvent(
          kind === 'pan'
            ? new PointerEvent('pointermove', { ...middle, clientX, clientY })
            : new WheelEvent('wheel', { ...middle, deltaY: -40 * Math.cos(turn) }),
        );
        await new Promise(requestAnimationFrame);
        times.push(performance.now() - start);
      }
      return times;
    },
    [motion, FRAMES] as const,
  );

/** With the whole sheet in view, then three times nearer, then nine. */
async function moveAbout(page: Page) {
  const { x, y, width, height } = await page.locator('.sheet-canvas').boundingBox();
  const times = { pan: [], zoom: [] };
  await page.keyboard.press('Control+0');
  for (let level = 0; level < 3; level += 1) {
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.wheel(0, level === 0 ? 0 : -550);
    await page.waitForTimeout(1000);
    await page.mouse.down({ button: 'middle' });
    times.pan.push(...(await frameTimes(page, 'pan')));
    await page.mouse.up({ button: 'middle' });
    await page.waitForTimeout(300);
    times.zoom.push(...(await frameTimes(page, 'zoom')));
  }
  return { pan: spread(times.pan), zoom: spread(times.zoom) };
}

/** From a keystroke in a field to the end of the frame in which the sheet's bitmap is drawn anew. */
async function editTimes(page: Page, sheet: string) {
  const [path, first, step] = OTHER_EDITS[sheet] ?? CRANK_EDIT;
  const field = page.locator(`input[data-path="${path}"]`);
  // Its section, and then its link's card.
  for (const depth of [1, 3]) {
    const fold = page.locator(`[data-path="${path.split('.', depth).join('.')}"] .fold`).first();
    if (!(await field.isVisible()) && (await fold.getAttribute('aria-expanded')) === 'false') await fold.click();
  }
  const times = [];
  await page.keyboard.press('Control+0');
  for (let edit = 0; edit < EDITS; edit += 1) {
    await field.selectText();
    // Asked for in advance, so that the driver takes no core from the app during the edit.
    const time = page.evaluate(
      () =>
        new Promise((done) => {
          const { prototype } = CanvasRenderingContext2D;
          const { stroke } = prototype;
          let start = 0;
          addEventListener('input', (event) => (start = event.timeStamp), { once: true, capture: true });
          prototype.stroke = function (path) {
            stroke.call(this, path);
            if (start === 0 || this.canvas.isConnected) return;
            prototype.stroke = stroke;
            setTimeout(() => done(performance.now() - start));
          };
        }),
    );
    await page.waitForTimeout(400);
    await page.keyboard.insertText(String(Number((first + step * edit).toFixed(4))));
    times.push(await time);
  }
  return spread(times);
}

/** The built app on the compressor, rendered in software. */
async function inApp<Result>(flags: string[], measure: (page: Page) => Promise<Result>) {
  // The compiler that runs this file wraps named functions in a helper, which those sent to the page need too.
  const initScript = 'window.__name = (value) => value';
  const { page, close } = await openApp({ text: caseText('compressor'), flags, initScript });
  try {
    await page.waitForSelector('.sheet-canvas canvas');
    await page.waitForTimeout(QUIET_MS);
    return await measure(page);
  } finally {
    await close();
  }
}

async function onEachSheet<Result>(page: Page, measure: (page: Page, sheet: string) => Promise<Result>) {
  const sheets = [];
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    const sheet = await tab.getAttribute('data-sheet-id');
    sheets.push({ sheet, ...(await measure(page, sheet)) });
  }
  return sheets;
}

export const editTime = () => inApp([], (page) => onEachSheet(page, editTimes));

export async function movingFrames() {
  const sheets = await inApp(UNCAPPED, (page) => onEachSheet(page, moveAbout));
  const worst = (motion: 'pan' | 'zoom') => Math.max(...sheets.map((sheet) => sheet[motion].p95));
  return { pan: worst('pan'), zoom: worst('zoom') };
}

const playedFrames = (page: Page): Promise<number[]> =>
  page.evaluate(async (frames) => {
    const times = [];
    await new Promise(requestAnimationFrame);
    while (times.length < frames) {
      const start = performance.now();
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - start);
    }
    return times;
  }, 5 * FRAMES);

export const animationFrames = () =>
  inApp(UNCAPPED, async (page) => {
    const say = translator('en').plain;
    const scenes = [];
    await page.getByRole('button', { name: say(learningWords.motion()), exact: true }).click();
    for (const scene of [learningWords.mechanism(), learningWords.cam(), learningWords.gears()]) {
      await page.getByRole('radio', { name: say(scene) }).check({ force: true });
      await page.waitForSelector('.pane canvas');
      await page.waitForTimeout(1000);
      scenes.push({ scene: say(scene), ...spread(await playedFrames(page)) });
    }
    return scenes;
  });
