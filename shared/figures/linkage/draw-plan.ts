import { arrow } from '../../drafting/arrows';
import type { Figure } from '../../drafting/figure';
import type { ScaleNeed } from '../../drafting/scales';
import { dot } from '../../drafting/symbols';
import { longerSide } from '../../geometry/box';
import { distanceToSegment, type Segment } from '../../geometry/segments';
import { centroid, distance, midpoint, mul, ORIGIN, sub, type Vec } from '../../geometry/vec';
import type { ViewPlan } from '../../layout/blocks';
import { plain, type Rich } from '../../text/rich';
import { RATE_LETTER, RATE_UNIT, type Rate } from './notation';
import type { Plan, Stroke } from './plan';

const SAME_LINE = 0.02;
/** A shorter term is too small to see, and gets no mark. */
const SHORTEST_MARKED = { velocity: 22, acceleration: 1.5 } as const;

/** `scale` is in SI per millimetre. The pole is at the origin. */
export function drawPlan(figure: Figure, plan: Plan, scale: number): void {
  const paper = (vector: Vec): Vec => mul(vector, 1 / scale);
  const lineOf = ({ from, to }: Stroke): Segment => [paper(from), paper(to)];
  const strokes = plan.steps.flatMap((step) => step.strokes);
  const middle = centroid([ORIGIN, ...strokes.filter(({ tip }) => tip).map(({ to }) => paper(to))]);
  const absolutes = strokes.filter(({ kind }) => kind === 'absolute').map(lineOf);
  const vectors = strokes.filter(({ kind }) => kind !== 'image').map(lineOf);
  const mark = (name: Rich, at: Vec): void => figure.name(name, at, { toward: sub(at, middle) });

  const marks = new Set<string>();

  /** Two sliders on one guide lie along one line from the pole, which needs its mark once. */
  function isNewMark(direction: Rich, [from, to]: Segment): boolean {
    const key = [plain(direction), ...from, ...sub(to, from).map((run) => Math.sign(Math.round(run)))].join();
    const isNew = !marks.has(key);
    marks.add(key);
    return isNew;
  }

  function drawStroke(stroke: Stroke): void {
    const line = lineOf(stroke);
    const { kind, direction, tip } = stroke;
    if (kind === 'image') {
      const covered = vectors.some((vector) => line.every((end) => distanceToSegment(end, vector) < SAME_LINE));
      if (!covered) figure.line(...line);
      return;
    }
    const isAbsolute = absolutes.some(([from, to]) => distance(from, line[0]) + distance(to, line[1]) < SAME_LINE);
    if (kind === 'term' && isAbsolute) figure.line(...line);
    else arrow(figure, ...line, kind === 'absolute' ? 'thick' : 'thin');
    if (direction && distance(...line) >= SHORTEST_MARKED[plan.rate] && isNewMark(direction, line))
      figure.labelLine(direction, line, 'along', {
        toward: sub(midpoint(...line), middle),
        optional: plan.rate === 'velocity',
      });
    if (!tip) return;
    if (distance(ORIGIN, line[1]) > SAME_LINE) dot(figure, line[1]);
    mark(tip, line[1]);
  }

  dot(figure, ORIGIN);
  for (const name of plan.pole) mark(name, ORIGIN);
  for (const step of plan.steps) {
    figure.step(step.caption, step.equation, () => {
      for (const stroke of step.strokes) figure.means(stroke.meaning ?? {}, () => drawStroke(stroke));
    });
  }
}

/** One scale for all these plans. `size` is that of a middling plan: a quick return may make a few much larger. */
export function planScale(rate: Rate, plans: readonly Plan[], size: ScaleNeed['size']): ScaleNeed {
  const sides = plans.map(({ box }) => longerSide(box)).toSorted((a, b) => a - b);
  const span = Math.max(sides[sides.length >> 1] ?? 0, (sides.at(-1) ?? 0) / 2.2);
  return { key: rate, index: RATE_LETTER[rate], unit: RATE_UNIT[rate], span, size };
}

export const planView = (id: string, heading: Rich, plan: Plan, scale: ScaleNeed): ViewPlan => ({
  id,
  heading,
  scales: [scale],
  draw: (figure, scaleOf) => drawPlan(figure, plan, scaleOf(scale).value),
});
