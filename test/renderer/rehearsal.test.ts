import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { caseText, solved } from '#test/support/cases';

const { build } = vi.hoisted(() => ({ build: vi.fn() }));
vi.mock('../../renderer/host/api', () => ({ api: {} }));
vi.mock('#shared/sheets/build', async (original) => ({ ...(await original<object>()), buildSheets: build }));

const solution = solved(caseText('compressor'));

/** A window that has just solved its project. A layout takes `cost` milliseconds of the fake clock. */
async function openedWindow({ cost = 1, counts = {} } = {}) {
  const { rehearseOnOpening } = await import('../../renderer/store/rehearsal');
  const { useSheets } = await import('../../renderer/store/sheets');
  const { useSolution } = await import('../../renderer/store/solution');
  const input = new EventTarget();
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  build.mockReset().mockImplementation(() => {
    now += cost;
    return [];
  });
  rehearseOnOpening(input);
  useSheets.setState({ counts });
  useSolution.setState({ solution });
  return { input, useSolution };
}

function layoutsInAll() {
  vi.runAllTimers();
  return build.mock.calls.length;
}

beforeEach(() => {
  vi.resetModules();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test('the sheet in sight is rehearsed twenty times, and not again for the next project', async () => {
  const { useSolution } = await openedWindow();
  expect(layoutsInAll()).toBe(20);
  expect(build).toHaveBeenLastCalledWith(solution.project, solution.results, ['kinematics']);
  useSolution.setState({ solution: undefined });
  useSolution.setState({ solution });
  expect(layoutsInAll()).toBe(20);
});

test('a slow computer stops by the clock', async () => {
  await openedWindow({ cost: 500 });
  expect(layoutsInAll()).toBe(3);
});

test('a subject of several sheets is not rehearsed', async () => {
  await openedWindow({ counts: { kinematics: 2 } });
  expect(layoutsInAll()).toBe(0);
});

test.each(['keydown', 'pointerdown', 'wheel'])('%s ends it', async (type) => {
  const { input } = await openedWindow();
  vi.advanceTimersToNextTimer();
  input.dispatchEvent(new Event(type));
  expect(layoutsInAll()).toBe(1);
});

test('an edit ends it', async () => {
  const { useSolution } = await openedWindow();
  vi.advanceTimersToNextTimer();
  useSolution.setState({ solving: true });
  useSolution.setState({ solution: { ...solution }, solving: false });
  expect(layoutsInAll()).toBe(1);
});
