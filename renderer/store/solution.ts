import type { Outcome, Solution } from '#shared/api';
import { keysOf, sameData } from '#shared/editing/data';
import { done } from '#shared/outcome';
import { stampsOf, unpack, type HeldSections } from '#shared/packed-solution';
import type { Problem } from '#shared/results/problem';
import { layoutSchema } from '#shared/schema/layout';
import type { Project } from '#shared/schema/project';
import { sectionsFor } from '#shared/sheets/build';
import { api } from '../host/api';
import { useDocument, type DocumentState } from './document';
import { slice } from './slice';

/** On the way to 120, the user types 1 and 12. Their faults are not worth showing. */
const TYPING_GRACE_MS = 350;

/** The rest is solved once the sheet in sight has been painted: on two cores both at once would slow each other. */
const PAINTING_MS = 80;

export interface SolutionState {
  /** Of the last text that could be solved. It stays while the input is wrong. */
  readonly solution?: Solution;
  /** The text that `solution` came from. */
  readonly solvedText?: string;
  /** Of a newer text, while it is being solved: just enough for the sheets of one subject. */
  readonly early?: { readonly subject: string; readonly solution: Solution };
  /** Why the present text cannot be solved. */
  readonly problems: readonly Problem[];
  /** The present text has had no answer yet. */
  readonly solving: boolean;
}

export const useSolution = slice<SolutionState>({ problems: [], solving: false });

let lastHeld: HeldSections = new Map();

async function solve(text: string, only?: string[]): Promise<Outcome<Solution>> {
  const before = lastHeld;
  const outcome = await api.solve({ text, held: stampsOf(before), only });
  if (outcome.status !== 'done') return outcome;
  const { solution, held } = unpack(outcome.value, before);
  lastHeld = held;
  return done(solution);
}

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Shows the sheet in sight before the other sections are solved. Gives the project that it was built from. */
async function solveEarly(text: string, subject: string | undefined): Promise<Project | undefined> {
  const [{ serial }, { solution, problems }] = [useDocument.getState(), useSolution.getState()];
  if (!subject || !solution || problems.length > 0) return undefined;
  const only = sectionsFor(subject, solution.project);
  const outcome = await solve(text, only);
  if (outcome.status !== 'done' || useDocument.getState().serial !== serial) return undefined;
  const { project } = outcome.value;
  // The edit may have brought in a view of another subject.
  if (!sameData(sectionsFor(subject, project), only)) return undefined;
  // Asked for before the sheet is laid out, the frame is due when that ends, and not up to 16 ms later.
  requestAnimationFrame(() => {});
  useSolution.setState({ early: { subject, solution: outcome.value } });
  await pause(PAINTING_MS);
  return project;
}

/** Counts the edits that were sent to be solved. */
let requests = 0;

async function solveDocument(subjectInSight: string | undefined): Promise<void> {
  const { text, serial, gesture } = useDocument.getState();
  const request = ++requests;
  useSolution.setState({ solving: true });
  const shown = await solveEarly(text, subjectInSight);
  if (request !== requests) return;
  const outcome = await solve(text);
  if (outcome.status === 'failed' && gesture) await pause(TYPING_GRACE_MS);
  const now = useDocument.getState();
  if (now.serial !== serial) return;
  const solving = now.text !== text;
  if (outcome.status === 'done') {
    // Sheets are remembered by their project, so the one in sight is not built again.
    const solution = { ...outcome.value, project: shown ?? outcome.value.project };
    useSolution.setState({ solution, solvedText: text, problems: [], solving, early: undefined });
  } else if (outcome.status === 'failed' && !solving)
    useSolution.setState({ problems: outcome.problems, solving, early: undefined });
}

/** A change of `layout` alone shows at once. True if nothing is then left to solve. */
function rearrange(now: DocumentState, before: DocumentState): boolean {
  const { solution, solvedText, solving, problems } = useSolution.getState();
  const [{ layout = {}, ...machine }, { layout: earlier = {}, ...was }] = [keysOf(now.data), keysOf(before.data)];
  if (!solution || sameData(layout, earlier) || !sameData(machine, was)) return false;
  const { data } = layoutSchema.safeParse(layout);
  if (!data) return false;
  const settled = !solving && solvedText === before.text && problems.length === 0;
  useSolution.setState({
    solution: { ...solution, project: { ...solution.project, layout: data } },
    solvedText: settled ? now.text : solvedText,
  });
  return settled;
}

/** Solves the document whenever it changes. */
export function followDocument(subjectInSight: () => string | undefined): void {
  useDocument.subscribe((now, before) => {
    if (now.serial !== before.serial) useSolution.setState({ problems: [], solving: true }, true);
    if (now.serial !== before.serial || (now.text !== before.text && !rearrange(now, before)))
      void solveDocument(subjectInSight());
  });
}
