import { annotated } from '../annotations/draw';
import type { Sheet, View } from '../drawing/sheet';
import type { DraftMemory } from '../layout/drafts';
import { frameShapes } from '../layout/frame';
import { layOut } from '../layout/lay-out';
import { PAPER, roomOn } from '../layout/paper';
import type { Results } from '../results/results';
import type { Project, SectionName } from '../schema/project';
import { translator } from '../text/translator';
import { SHEET_SUBJECTS, subjectsOf } from './subjects';

export const sheetId = (subject: string, page: number): string => (page === 0 ? subject : `${subject}-${page + 1}`);

/** The subject of a sheet's id or a view's id. */
export const subjectOf = (id: string): string => id.split(/[.-]/)[0] ?? id;

/** The wanted subjects, with those that the user moved views between. */
function entangled(wanted: readonly string[], project: Project): Set<string> {
  const moves = Object.entries(project.layout).flatMap(([id, { sheet }]) =>
    sheet ? [[subjectOf(id), subjectOf(sheet)]] : [],
  );
  return new Set([...wanted, ...moves.filter((ends) => ends.some((end) => wanted.includes(end))).flat()]);
}

/** The sections whose results are enough to build the subject's sheets. */
export function sectionsFor(subject: string, project: Project): SectionName[] {
  const needed = entangled([subject], project);
  return SHEET_SUBJECTS.filter(({ id }) => needed.has(id)).flatMap(({ sections, uses = [] }) => [...sections, ...uses]);
}

/** Moves views as the user asked. The others stay where the automatic layout put them. */
function rearranged(automatic: ReadonlyMap<string, readonly View[]>, project: Project): Map<string, View[]> {
  const sheets = new Map([...automatic.keys()].map((id) => [id, [] as View[]]));
  for (const [id, views] of automatic) {
    for (const view of views) {
      const { at = view.origin, sheet = id } = project.layout[view.id] ?? {};
      (sheets.get(sheet) ?? sheets.get(id))?.push({ ...view, origin: at });
    }
  }
  return sheets;
}

/**
 * The project's sheets. Naming `subjects` saves laying out the others, but sheets are numbered through the whole
 * project: each of the others is then taken to have the number of sheets in `sheetCounts`, or one. The same `memory`
 * each time gives the same sheets sooner.
 */
export function buildSheets(
  project: Project,
  results: Results,
  subjects?: readonly string[],
  sheetCounts: Readonly<Record<string, number>> = {},
  memory?: DraftMemory,
): Sheet[] {
  const t = translator(project.language);
  const paper = PAPER[project.paper];
  const all = subjectsOf(project);
  const wanted = subjects ?? all.map(({ id }) => id);
  const needed = entangled(wanted, project);
  const pages = all.flatMap((subject) => {
    const laidOut = needed.has(subject.id)
      ? layOut(subject.id, subject.compose({ project, results, t, room: roomOn(paper) }), project, t, memory)
      : Array.from({ length: sheetCounts[subject.id] ?? 1 }, () => undefined);
    return laidOut.map((views, page) => ({ id: sheetId(subject.id, page), subject, views }));
  });
  const viewsById = rearranged(new Map(pages.flatMap(({ id, views }) => (views ? [[id, views]] : []))), project);
  return pages.flatMap(({ id, subject }, index) => {
    if (!wanted.includes(subject.id)) return [];
    const title = t.plain(subject.title);
    const stamp = {
      cells: project.titleBlock,
      title: project.title ?? '',
      subject: title,
      number: index + 1,
      total: pages.length,
    };
    const placed = viewsById.get(id) ?? [];
    const hidden = placed.filter((view) => project.layout[view.id]?.hidden);
    const views = placed
      .filter((view) => !hidden.includes(view))
      .map((view) => annotated(view, project.layout[view.id]?.annotations, t));
    return [{ id, subject: subject.id, title, ...paper, frame: frameShapes(paper, stamp, t), views, hidden }];
  });
}
