import { buildSheets } from '#shared/sheets/build';
import { batchesOf } from '../paint/batches';
import { subjectInSight, useSheets } from './sheets';
import { useSolution } from './solution';

/** By then the engine has compiled the code that a layout runs. A slow computer stops sooner, by the clock. */
const MOST_RUNS = 20;
const MOST_MS = 1000;
const GAP_MS = 10;

/** What is left for each subject. */
const allowances = new Map<string, { runs: number; ms: number }>();
let timer: ReturnType<typeof setTimeout> | undefined;

function rehearse(): void {
  const [{ solution }, { counts, faults }] = [useSolution.getState(), useSheets.getState()];
  const subject = subjectInSight();
  // Several sheets would hold up the window for too long, and a faulty one may not be built at all.
  if (!solution || !subject || (counts[subject] ?? 1) > 1 || faults[subject]?.length !== 0) return;
  const { runs, ms } = allowances.get(subject) ?? { runs: MOST_RUNS, ms: MOST_MS };
  if (runs === 0 || ms <= 0) return;
  const start = performance.now();
  for (const { views } of buildSheets(solution.project, solution.results, [subject]))
    for (const { shapes } of views) batchesOf(shapes);
  allowances.set(subject, { runs: runs - 1, ms: ms - (performance.now() - start) });
  timer = setTimeout(rehearse, GAP_MS);
}

const giveWay = (): void => clearTimeout(timer);

/**
 * Once the sheets are checked, lays out the one in sight some more times and drops the result. Otherwise the engine
 * compiles that code during the first edits, and on two cores slows them.
 */
export function rehearseWhenIdle(input: EventTarget): void {
  useSheets.subscribe((now, before) => {
    if (now.faults === before.faults) return;
    giveWay();
    timer = setTimeout(rehearse, GAP_MS);
  });
  useSolution.subscribe(giveWay);
  for (const type of ['keydown', 'pointerdown', 'wheel'])
    input.addEventListener(type, giveWay, { capture: true, passive: true });
  input.addEventListener('pointermove', (event) => 'buttons' in event && event.buttons !== 0 && giveWay(), true);
}
