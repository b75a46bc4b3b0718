import { useEffect } from 'react';
import type { Solution } from '#shared/api';
import type { Sheet } from '#shared/drawing/sheet';
import { layoutFaults, type LayoutFault } from '#shared/layout/check';
import type { DraftMemory } from '#shared/layout/drafts';
import { shellWords } from '#shared/messages/app/shell';
import { tabNames } from '#shared/messages/app/tabs';
import type { Project } from '#shared/schema/project';
import { buildSheets, sheetId, subjectOf } from '#shared/sheets/build';
import { SHEET_SUBJECTS, subjectsOf } from '#shared/sheets/subjects';
import type { Message } from '#shared/text/message';
import { showWorkspace, useLayout } from './layout';
import { slice } from './slice';
import { useSolution } from './solution';

/** The sheets that are out of sight wait until the user has paused for this long. */
const PAUSE_MS = 800;

export interface SheetsState {
  /** The id of the sheet that the user chose. */
  readonly chosen?: string;
  /** A request to the canvas: bring this view into sight, then clear the request. */
  readonly wantedView?: string;
  /** By subject, as last laid out: how many sheets it takes, and what the layout check found on them. */
  readonly counts: Readonly<Record<string, number>>;
  readonly faults: Readonly<Record<string, readonly LayoutFault[]>>;
}

export const useSheets = slice<SheetsState>({ counts: {}, faults: {} });

export interface SheetTab {
  readonly id: string;
  readonly title: Message;
  /** 0 for a subject's first sheet. */
  readonly page: number;
}

const TAB_NAMES: Readonly<Record<string, () => Message>> = tabNames;

/** Every sheet of the project, without building any. */
export const tabsOf = (solution: Solution | undefined, counts: SheetsState['counts']): SheetTab[] =>
  (solution ? subjectsOf(solution.project) : []).flatMap(({ id, title }) =>
    Array.from({ length: counts[id] ?? 1 }, (_, page) => ({
      id: sheetId(id, page),
      title: TAB_NAMES[id]?.() ?? title,
      page,
    })),
  );

export function useTabs(): SheetTab[] {
  return tabsOf(
    useSolution(({ solution }) => solution),
    useSheets(({ counts }) => counts),
  );
}

/** The chosen sheet; if the project no longer has it, the nearest that it has. */
export const shownTab = (tabs: readonly SheetTab[], chosen = ''): SheetTab | undefined =>
  tabs.find(({ id }) => id === chosen) ?? tabs.findLast(({ id }) => subjectOf(id) === subjectOf(chosen)) ?? tabs[0];

const built = new WeakMap<Project, Map<string, Sheet[]>>();
const memory: DraftMemory = new Map();

/** A subject's sheets. They are built once for each solution, and again only if their numbers shift. */
export function sheetsOf(solution: Solution, subject: string): Sheet[] {
  const { counts } = useSheets.getState();
  const key = SHEET_SUBJECTS.map(({ id }) => (id === subject ? id : (counts[id] ?? 1))).join();
  const cache = built.get(solution.project) ?? new Map<string, Sheet[]>();
  const sheets = cache.get(key) ?? buildSheets(solution.project, solution.results, [subject], counts, memory);
  built.set(solution.project, cache.set(key, sheets));
  return sheets;
}

function noteCount(subject: string, count: number): void {
  const { counts } = useSheets.getState();
  if (count !== (counts[subject] ?? 1)) useSheets.setState({ counts: { ...counts, [subject]: count } });
}

export function subjectInSight(): string | undefined {
  const { counts, chosen } = useSheets.getState();
  const tab = shownTab(tabsOf(useSolution.getState().solution, counts), chosen);
  return tab && useLayout.getState().workspace === 'sheets' ? subjectOf(tab.id) : undefined;
}

/** The sheet on screen, which is the only one built after an edit. */
export function useShownSheet(): Sheet | undefined {
  const solution = useSolution((state) => state.solution);
  const tab = shownTab(
    useTabs(),
    useSheets(({ chosen }) => chosen),
  );
  const subject = tab && subjectOf(tab.id);
  const newest =
    useSolution(({ early }) => (early && early.subject === subject ? early.solution : undefined)) ?? solution;
  const sheets = newest && subject !== undefined ? sheetsOf(newest, subject) : undefined;
  useEffect(() => sheets?.[0] && noteCount(sheets[0].subject, sheets.length), [sheets]);
  return sheets?.[tab?.page ?? 0] ?? sheets?.at(-1);
}

export const showSheet = (chosen: string): void => useSheets.setState({ chosen });

/** Turns to the sheet that a section of the project is drawn on, if it has one. */
export function showSheetOf(section: string): void {
  const subject = SHEET_SUBJECTS.find(({ sections }) => sections.some((each) => each === section));
  if (subject && subject.id !== subjectOf(useSheets.getState().chosen ?? '')) showSheet(subject.id);
}

/** Turns to the sheet that holds a view, and zooms to it. False if no sheet does. */
export function showView(view: string): boolean {
  const { solution } = useSolution.getState();
  if (!solution) return false;
  const subjects = subjectsOf(solution.project).map(({ id }) => id);
  const likelyFirst = new Set([...subjects.filter((id) => id === subjectOf(view)), ...subjects]);
  for (const subject of likelyFirst) {
    const sheet = sheetsOf(solution, subject).find(({ views }) => views.some(({ id }) => id === view));
    if (!sheet) continue;
    noteCount(subject, sheetsOf(solution, subject).length);
    showWorkspace('sheets');
    useSheets.setState({ chosen: sheet.id, wantedView: view });
    return true;
  }
  return false;
}

function faultsOf(solution: Solution, subject: string): LayoutFault[] {
  try {
    const sheets = sheetsOf(solution, subject);
    noteCount(subject, sheets.length);
    return sheets.flatMap(layoutFaults);
  } catch (error) {
    return [{ path: [], message: shellWords.broken({ error: String(error) }) }];
  }
}

/** Lays out and checks every sheet, a subject at a time, whenever the user pauses. */
export function surveySheets(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function survey(solution: Solution, [subject, ...rest]: readonly string[], faults: SheetsState['faults']): void {
    if (subject === undefined) return useSheets.setState({ faults });
    const found = faultsOf(solution, subject);
    timer = setTimeout(() => survey(solution, rest, { ...faults, [subject]: found }), PAUSE_MS / 10);
  }
  useSolution.subscribe(({ solution, solving }) => {
    clearTimeout(timer);
    if (!solution) useSheets.setState({ counts: {}, faults: {} });
    else if (!solving)
      timer = setTimeout(
        () =>
          survey(
            solution,
            subjectsOf(solution.project).map(({ id }) => id),
            {},
          ),
        PAUSE_MS,
      );
  });
}
