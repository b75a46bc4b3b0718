import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { caseText, solved } from '#test/support/cases';

const { build } = vi.hoisted(() => ({ build: vi.fn() }));
vi.mock('../../renderer/host/api', () => ({ api: {} }));
vi.mock('#shared/sheets/build', async (original) => ({ ...(await original<object>()), buildSheets: build }));

const solution = solved(caseText('compressor'));

/** A window whose sheets have just been checked. A layout takes `cost` milliseconds of the fake clock. */
async function checkedWindow({ cost = 1, counts = {}, faults = [] } = {}) {
  const { rehearseWhenIdle } = await import('../../renderer/store/rehearsal');
  const { useSheets } = await import('../../renderer/store/sheets');
  const { useSolution } = await import('../../renderer/store/solution');
  const input = new EventTarget();
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  build.mockReset().mockImplementation(() => {
    now += cost;
    return [];
  });
  useSolution.setState({ solution });
  rehearseWhenIdle(input);
  const check = () => useSheets.setState({ counts, faults: { kinematics: faults } });
  check();
  return { input, check, useSolution };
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

test('the sheet in sight is rehearsed twenty times, and not again after later edits', async () => {
  const { check } = await checkedWindow();
  expect(layoutsInAll()).toBe(20);
  expect(build).toHaveBeenLastCalledWith(solution.project, solution.results, ['kinematics']);
  check();
  expect(layoutsInAll()).toBe(20);
});

test('a slow computer stops after a second', async () => {
  await checkedWindow({ cost: 400 });
  expect(layoutsInAll()).toBe(3);
});

test.each([{ counts: { kinematics: 2 } }, { faults: [{ path: [] }] }])(
  'nothing is rehearsed with %j',
  async (state) => {
    await checkedWindow(state);
    expect(layoutsInAll()).toBe(0);
  },
);

test.each([
  ['keydown', 0, 1],
  ['pointerdown', 1, 1],
  ['wheel', 0, 1],
  ['pointermove', 4, 1],
  ['pointermove', 0, 20],
])('%s with buttons %i leaves %i layouts', async (type, buttons, layouts) => {
  const { input } = await checkedWindow();
  vi.advanceTimersToNextTimer();
  input.dispatchEvent(Object.assign(new Event(type), { buttons }));
  expect(layoutsInAll()).toBe(layouts);
});

test('an edit stops it until the sheets are checked again', async () => {
  const { check, useSolution } = await checkedWindow();
  useSolution.setState({ solving: true });
  expect(layoutsInAll()).toBe(0);
  check();
  expect(layoutsInAll()).toBe(20);
});
