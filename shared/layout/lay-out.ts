import type { ScaleNeed } from '../drafting/scales';
import type { View } from '../drawing/sheet';
import type { Project } from '../schema/project';
import type { Translator } from '../text/translator';
import { viewsOf, type Block, type Size } from './blocks';
import { Drafts, type DraftMemory, type Finish, type Picks } from './drafts';
import { arrange, balanced, fitsOneSheet, orderForOneSheet, paginate, type Page } from './paginate';
import { PAPER } from './paper';

type Choices = ReadonlyMap<ScaleNeed, readonly number[]>;

/** How near the pick brings the need to its greatest size. */
const fullness = (choices: Choices, need: ScaleNeed, pick: number): number =>
  need.span / (choices.get(need)?.[pick] ?? Infinity) / need.size[1];

/** From `start`, one step down at a time, always of the scale that stays fullest, until all are at their smallest. */
function descent(choices: Choices, start: Picks): Picks[] {
  const steps = [...choices]
    .flatMap(([need, values]) => values.map((_, pick) => ({ need, pick, fullness: fullness(choices, need, pick) })))
    .filter(({ need, pick }) => pick > (start.get(need) ?? 0));
  const sequence = [start];
  for (const { need, pick } of steps.toSorted((a, b) => b.fullness - a.fullness))
    sequence.push(new Map(sequence.at(-1)).set(need, pick));
  return sequence;
}

/** A view that is too large for the paper weighs more than any number of sheets. */
const burden = (pages: readonly Page[]): number => pages.length + 1000 * pages.filter((page) => !page.fits).length;

/** The largest standard scales at which the views take no more sheets than they do at the smallest. */
function choosePages(drafts: Drafts, paper: Size): readonly Page[] {
  const { choices } = drafts;
  const sequence = descent(choices, new Map());
  const pagesAt = (picks: Picks, finish: Finish): Page[] => paginate(drafts.clusters(picks, finish), paper);
  const onOneSheet = (picks: Picks): boolean => fitsOneSheet(drafts.clusters(picks, 'rough'), paper);
  const at = (index: number): Picks => sequence.at(index) ?? new Map();
  // Most subjects fit one sheet at middling scales, and then the smallest need never be drawn.
  const middling = (sequence.length - 1) >> 1;
  const fitsMiddling = onOneSheet(at(middling));
  const order = fitsMiddling ? undefined : orderForOneSheet(drafts.clusters(at(-1), 'rough'), paper);
  if (order) drafts.reorder(order);
  const least = fitsMiddling || order ? 1 : burden(pagesAt(at(-1), 'rough'));
  const fits = (picks: Picks): boolean => (least === 1 ? onOneSheet(picks) : burden(pagesAt(picks, 'rough')) <= least);

  let [failing, passing] = fitsMiddling ? [-1, middling] : [-1, sequence.length - 1];
  while (passing - failing > 1) {
    const middle = (failing + passing) >> 1;
    if (fits(at(middle))) passing = middle;
    else failing = middle;
  }
  let picks = at(passing);
  const emptiestFirst = [...picks].toSorted((a, b) => fullness(choices, ...a) - fullness(choices, ...b));
  for (const [need, taken] of emptiestFirst) {
    for (let pick = taken - 1; pick >= 0 && fits(new Map(picks).set(need, pick)); pick -= 1)
      picks = new Map(picks).set(need, pick);
  }

  // The labels may take more room than was guessed.
  for (const smaller of descent(choices, picks)) {
    const pages = pagesAt(smaller, 'finished');
    if (burden(pages) <= least) return pages;
  }
  return pagesAt(at(-1), 'finished');
}

/** The automatic layout of one subject: its views, sheet by sheet. */
export function layOut(
  subject: string,
  blocks: readonly Block[],
  project: Project,
  t: Translator,
  memory?: DraftMemory,
): View[][] {
  const filled = blocks.filter((block) => viewsOf(block).length > 0);
  if (filled.length === 0) return [];
  const paper = PAPER[project.paper];
  const drafts = new Drafts(subject, filled, project, t, memory);
  const pages = balanced(choosePages(drafts, paper), paper);
  return pages.map((page) => arrange(page, paper).map((view) => drafts.adjusted(view)));
}
