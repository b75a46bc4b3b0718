import { scaleChoices, viewScale, type ScaleNeed } from '../drafting/scales';
import { shapesBox } from '../drawing/extent';
import type { View } from '../drawing/sheet';
import type { Project } from '../schema/project';
import type { Translator } from '../text/translator';
import { viewsOf, type Block, type Size, type ViewPlan } from './blocks';
import { Sketch, type ViewOptions } from './draw-view';
import type { Cluster } from './grid';
import { reordered } from './paginate';
import { PAPER, roomOn } from './paper';

/** For each need, which of its choices is taken: 0 is the largest drawing. */
export type Picks = ReadonlyMap<ScaleNeed, number>;

export type Finish = 'rough' | 'finished';

type Draft = { readonly sketch: Sketch } & Partial<Record<Finish, View>>;

/** By subject, the drafts of its last layout. A view that an edit leaves as it was need not be lettered again. */
export type DraftMemory = Map<string, ReadonlyMap<string, Draft>>;

const GROUP_HEADING: ViewOptions = { headingWidth: 170 };

function choicesOn(paper: Size, { span, size: [least, most] }: ScaleNeed): number[] {
  const ratio = paper.width / PAPER.A1.width;
  if (ratio >= 1) return scaleChoices(span, least, most * ratio);
  // Lettering keeps its size on small paper, so views shrink less than the paper does.
  const room = roomOn(paper);
  const shortSide = Math.min(room.width, room.height);
  return scaleChoices(span, Math.min(least * Math.sqrt(ratio), 0.3 * shortSide), Math.min(most, 0.9 * shortSide));
}

/** Draws one subject's blocks at trial scales, each view only once for the same scales. */
export class Drafts {
  readonly choices = new Map<ScaleNeed, number[]>();
  private readonly drafts = new Map<string, Draft>();
  private readonly earlier?: ReadonlyMap<string, Draft>;

  constructor(
    private readonly subject: string,
    private blocks: readonly Block[],
    private readonly project: Project,
    private readonly t: Translator,
    memory?: DraftMemory,
  ) {
    this.earlier = memory?.get(subject);
    memory?.set(subject, this.drafts);
    for (const need of new Set(blocks.flatMap(viewsOf).flatMap((plan) => plan.scales ?? []))) {
      const fixed = project.scales[need.id ?? need.key] ?? project.scales[need.key];
      this.choices.set(need, fixed ? [fixed] : choicesOn(PAPER[project.paper], need));
    }
  }

  /** The labels are where they go by themselves, so that moving one does not move the views. */
  clusters(picks: Picks, finish: Finish): Cluster[] {
    return this.blocks.map((block) => {
      if (!('views' in block)) return { views: [this.view(block, picks, finish)], startsSheet: block.startsSheet };
      const heading = this.view({ id: block.id, heading: block.heading, draw: () => {} }, picks, finish, GROUP_HEADING);
      const views = block.views.map((plan) => this.view(plan, picks, finish, { minor: true }));
      return { heading: { ...heading, box: shapesBox(heading.shapes) }, views, startsSheet: block.startsSheet };
    });
  }

  /** Puts the blocks in a new order, given as their present indices. */
  reorder(order: readonly number[]): void {
    this.blocks = reordered(this.blocks, order);
  }

  /** The placed view with its labels as the user arranged them. */
  adjusted(view: View): View {
    const labels = this.project.layout[view.id]?.labels;
    const draft = labels && this.drafts.get([view.id, ...view.scales.map(({ value }) => value)].join());
    return draft ? { ...draft.sketch.finished(labels), origin: view.origin } : view;
  }

  private view(plan: ViewPlan, picks: Picks, wanted: Finish, options?: ViewOptions): View {
    const id = `${this.subject}.${plan.id}`;
    const own = this.project.layout[id]?.scales;
    const valueOf = (need: ScaleNeed): number => {
      const value = own?.[need.id ?? need.key] ?? this.choices.get(need)?.[picks.get(need) ?? 0];
      if (value === undefined) throw new Error(`The view ${id} uses the scale ${need.key} without listing it`);
      return value;
    };
    const needs = plan.scales ?? [];
    const key = [id, ...needs.map(valueOf)].join();
    let draft = this.drafts.get(key);
    if (!draft) {
      const sketch = new Sketch({ ...plan, id }, (need) => viewScale(need, valueOf(need), this.t), this.t, options);
      const earlier = this.earlier?.get(key);
      draft = earlier?.sketch.sameAs(sketch) ? earlier : { sketch };
      this.drafts.set(key, draft);
    }
    const finish = needs.some((need) => this.choices.get(need)?.length !== 1) ? wanted : 'finished';
    return (draft[finish] ??= draft.sketch[finish]());
  }
}
