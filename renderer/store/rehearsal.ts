import type { Solution } from '#shared/api';
import { buildSheets } from '#shared/sheets/build';
import { batchesOf } from '../paint/batches';
import { subjectInSight, useSheets } from './sheets';
import { useSolution } from './solution';

/** By then the engine has compiled the code that a layout runs. A slow computer stops sooner, by the clock. */
const MOST_RUNS = 20;
const MOST_MS = 1200;
const FIRST_PAINT_MS = 150;
const GAP_MS = 10;

/**
 * When a project opens, lays out the sheet in sight some more times and drops the result. Otherwise the engine compiles
 * that code during the first edits, and on two cores slows them. Any input ends it.
 */
export function rehearseOnOpening(input: EventTarget): void {
  let [runs, spentMs] = [0, 0];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stop = (): void => clearTimeout(timer);

  function rehearse(solution: Solution): void {
    const subject = subjectInSight();
    // Several sheets would hold up the window for too long.
    if (!subject || (useSheets.getState().counts[subject] ?? 1) > 1 || runs >= MOST_RUNS || spentMs >= MOST_MS) return;
    const start = performance.now();
    for (const { views } of buildSheets(solution.project, solution.results, [subject]))
      for (const { shapes } of views) batchesOf(shapes);
    runs += 1;
    spentMs += performance.now() - start;
    timer = setTimeout(rehearse, GAP_MS, solution);
  }

  useSolution.subscribe(({ solution }, before) => {
    stop();
    if (solution && !before.solution) timer = setTimeout(rehearse, FIRST_PAINT_MS, solution);
  });
  for (const type of ['keydown', 'pointerdown', 'wheel'])
    input.addEventListener(type, stop, { capture: true, passive: true });
}
