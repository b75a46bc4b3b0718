import { Diagram, type Interval } from '../../drafting/diagram';
import type { Figure } from '../../drafting/figure';
import { scaleCaption } from '../../drafting/scales';
import { LETTERING } from '../../drafting/text';
import { dot } from '../../drafting/symbols';
import { columnWidths, drawTable, numberCells, type Table } from '../../drafting/table';
import type { ViewScale } from '../../drawing/sheet';
import { curvatureAtPitchPoint, specificSliding } from '../../gearing/sliding';
import { centreOf, type Box } from '../../geometry/box';
import type { Vec } from '../../geometry/vec';
import { gearTerms as terms } from '../../messages/gear-pair/terms';
import { findRoot } from '../../numerics/roots';
import { clamp, evenSteps, total } from '../../numerics/sequences';
import { WHEELS, type GearPairResults, type Wheel } from '../../results/gear-pair';
import { rich, type Rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import { inUnit } from '../../units/units';
import type { MeshLayout } from './mesh-layout';

/** Both curves run to −∞; below this nothing more is learnt from them. */
const DEEPEST = -8;
const HATCH_PITCH = 2.5;

/** A little deeper than the worst sliding in contact. */
export function slidingRange({ activeSliding }: GearPairResults): Interval {
  const worst = Math.min(...activeSliding.flat().map((value) => value ?? DEEPEST));
  return [clamp(Math.floor(worst * 1.2 * 2) / 2, DEEPEST, -1), 1];
}

/** The stretch of the line of action, from N₁, that the view shows at its true length. */
function shownStretch({ pair, wheels, scale, onLine, pitch }: MeshLayout): Interval {
  const fromN1 = (x: number): number => (x - onLine(0)[0]) * scale;
  const [start, end] = pair.activePart;
  const margin = 0.6 * pitch * scale;
  const right = !pair.internal && wheels[1].nShown ? fromN1(wheels[1].n[0]) : end + margin;
  return [wheels[0].nShown ? 0 : start - margin, right];
}

function drawCurve(figure: Figure, diagram: Diagram, pair: GearPairResults, wheel: Wheel, t: Translator): void {
  const [[left, right], [floor]] = [diagram.x.range, diagram.y.range];
  const sliding = (at: number): number => specificSliding(pair, at)[wheel] ?? -1e9;
  const inside = (end: number): number =>
    sliding(end) >= floor ? end : findRoot((at) => sliding(at) - floor, end, curvatureAtPitchPoint(pair, 0));
  const points = evenSteps(inside(left), inside(right), 200).map((at): Vec => [at, sliding(at)]);
  const symbol = rich`λ_[${wheel + 1}]`;
  figure.means({ name: rich`${t(terms.sliding())} ${symbol}` }, () => diagram.curve(points));
  const named = points[wheel === 0 ? 185 : 15];
  if (named) figure.label(symbol, diagram.at(named), { height: LETTERING.normal, toward: [0, 1] });

  const [start, end] = pair.activePart;
  const steps = Math.min(200, Math.ceil((end - start) / diagram.x.scale.value / HATCH_PITCH));
  for (const at of evenSteps(start, end, steps))
    figure.line(diagram.at([at, 0]), diagram.at([at, Math.max(sliding(at), floor)]), 'hatch');
  for (const [at, side] of [
    [start, -1],
    [end, 1],
  ] as const) {
    const value = sliding(at);
    if (value < floor) continue;
    const point = diagram.at([at, value]);
    figure.means({ name: symbol, value: t.number(value) }, () => dot(figure, point));
    figure.label(t.fixed(value, 2), point, { id: `sliding${wheel + 1}`, toward: [side, value > 0 ? -0.7 : 0.3] });
  }
}

export function slidingTable(pair: GearPairResults, t: Translator): Table {
  const distances = numberCells(
    pair.slidingPoints.map((point) => inUnit(point, 'mm')),
    t,
  );
  const row = (wheel: Wheel): string[] => pair.sliding.map((both) => t.fixed(both[wheel] ?? -Infinity, 2));
  const header = [rich`ρ_[1], ${t.unit('mm')}`, ...distances];
  return { header, rows: WHEELS.map((wheel) => [rich`λ_[${wheel + 1}]`, ...row(wheel)]) };
}

/** With its top at `top`, and the points of the line of action carried down from y = 0. Gives the diagram's box. */
export function drawSliding(
  figure: Figure,
  layout: MeshLayout,
  scales: [ViewScale, ViewScale],
  top: number,
  t: Translator,
): Box {
  const { pair, wheels } = layout;
  const [range, stretch] = [slidingRange(pair), shownStretch(layout)];
  const origin: Vec = [layout.onLine(stretch[0])[0], top - range[1] / scales[1].value];
  const diagram = new Diagram(
    figure,
    t,
    origin,
    { symbol: rich`ρ_[1]`, scale: scales[0], range: stretch },
    { symbol: 'λ', scale: scales[1], range },
  );
  const { minY, maxY, minX, maxX } = diagram.box;
  figure.line([minX, maxY], [maxX, maxY], 'dashed');

  const project = (name: Rich, [x]: Vec, to: number): void => {
    figure.line([x, 0], [x, to]);
    figure.label(name, [x, origin[1]], { id: 'projection', toward: [0.6, x === 0 ? 1 : -1] });
    dot(figure, [x, origin[1]]);
  };
  project('a', layout.onLine(pair.activePart[0]), minY);
  project('b', layout.onLine(pair.activePart[1]), minY);
  project('P', [0, 0], origin[1]);
  if (wheels[0].nShown) project(rich`N_[1]`, wheels[0].n, maxY);
  if (wheels[1].nShown && !pair.internal) project(rich`N_[2]`, wheels[1].n, minY);
  for (const wheel of WHEELS) drawCurve(figure, diagram, pair, wheel, t);
  return diagram.box;
}

/** The diagram's title and scale, and the table of its values, under its box. */
export function captionSliding(figure: Figure, pair: GearPairResults, scale: ViewScale, box: Box, t: Translator): void {
  const [middle] = centreOf(box);
  const table = slidingTable(pair, t);
  figure.text(rich`${t(terms.sliding())}, ${scaleCaption(scale, t)}`, [middle, box.minY - 11], {
    height: LETTERING.normal,
    align: 'centre',
  });
  drawTable(figure, table, [middle - total(columnWidths(table)) / 2, box.minY - 15]);
}
