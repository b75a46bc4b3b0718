import { spanOf } from '../../drafting/diagram';
import type { Figure } from '../../drafting/figure';
import type { ScaleNeed } from '../../drafting/scales';
import { outlineOf, shapeBox } from '../../drawing/extent';
import { boxOf } from '../../geometry/box';
import { clipSegment } from '../../geometry/segments';
import type { Size, ViewPlan } from '../../layout/blocks';
import { tableViews } from '../../layout/table-views';
import { gearSheet as words } from '../../messages/gear-pair/sheet';
import { gearTerms as terms } from '../../messages/gear-pair/terms';
import type { GearPairResults } from '../../results/gear-pair';
import { rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import { drawMesh } from './mesh';
import { meshLayout, meshSpan } from './mesh-layout';
import { captionSliding, drawSliding, slidingRange, slidingTable } from './sliding-diagram';

const FIVE_TO_ONE = 0.0002;
/** Below this module 5:1 makes a tooth lower than 40 mm, and the mesh is enlarged further. */
const FINE_MODULE = 0.0035;
const DIAGRAM_GAP = 18;
/** On lower paper the sliding diagram is a view of its own. */
const LEAST_HEIGHT_FOR_BOTH = 300;

/** The lowest level of the drawing to the right of `left`. */
function lowestOver(figure: Figure, left: number): number {
  const right = { ...figure.box, minX: left };
  let lowest = Infinity;
  for (const shape of figure.shapes)
    if (shapeBox(shape).minY < lowest)
      lowest = Math.min(lowest, boxOf(outlineOf(shape, 2).flatMap((piece) => clipSegment(piece, right) ?? [])).minY);
  return lowest;
}

function meshNeed(pair: GearPairResults, alone: boolean): ScaleNeed {
  const span = meshSpan(pair);
  const atFive = span / FIVE_TO_ONE;
  const usual = !alone && pair.pitch / Math.PI >= FINE_MODULE && atFive <= 500;
  // A generous greatest size (just under 10:1 for the usual 5:1) makes the layout shrink the other views first.
  return { key: 'mesh', index: 'l', unit: 'm', span, size: usual ? [0.5 * atFive, 1.99 * atFive] : [180, 850] };
}

/** A mesh that is `alone` on its sheet is enlarged as far as the paper allows. */
export function meshViews(pair: GearPairResults, t: Translator, room: Size, alone: boolean): ViewPlan[] {
  const mesh = meshNeed(pair, alone);
  const sliding: ScaleNeed = { key: 'sliding', index: 'λ', span: spanOf(slidingRange(pair)), size: [55, 115] };
  const together = room.height >= LEAST_HEIGHT_FOR_BOTH;
  const meshView: ViewPlan = {
    id: 'mesh',
    heading: t(pair.internal ? words.internalMesh() : words.mesh()),
    scales: together ? [mesh, sliding] : [mesh],
    captions: [mesh],
    draw(figure, scaleOf) {
      const scale = scaleOf(mesh);
      const layout = meshLayout(pair, scale.value);
      drawMesh(figure, layout, t);
      if (!together) return;
      const top = lowestOver(figure, layout.wheels[0].n[0] - 18) - DIAGRAM_GAP;
      figure.gauge({ box: figure.box, x: scale, y: scale });
      figure.step(words.stepSliding(), rich`λ_[1] = 1 − ρ_[2]·z_[1]/(ρ_[1]·z_[2])`, () => {
        const box = drawSliding(figure, layout, [scale, scaleOf(sliding)], top, t);
        captionSliding(figure, pair, scaleOf(sliding), box, t);
      });
    },
  };
  if (together) return [meshView];
  const slidingView: ViewPlan = {
    id: 'sliding',
    heading: t(terms.sliding()),
    scales: [mesh, sliding],
    draw: (figure, scaleOf) =>
      void drawSliding(figure, meshLayout(pair, scaleOf(mesh).value), [scaleOf(mesh), scaleOf(sliding)], 0, t),
  };
  return [meshView, slidingView, ...tableViews('sliding-table', t(terms.sliding()), slidingTable(pair, t), room)];
}
