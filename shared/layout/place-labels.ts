import type { Label } from '../drafting/label';
import { makeText } from '../drafting/text';
import { arcPoints, inkOf, textCorners } from '../drawing/extent';
import type { Shape, Text } from '../drawing/shapes';
import { withMeaning } from '../drawing/transform';
import { TURN } from '../geometry/angles';
import { distanceToBox, shiftBox, type Box } from '../geometry/box';
import { segmentsOf } from '../geometry/segments';
import { add, distance, ORIGIN, type Vec } from '../geometry/vec';
import type { LabelAdjustment } from '../schema/layout';
import { joinRich, toMarkup } from '../text/rich';
import { firstSpot, LEADER_COST, leaderSpots, leaderTo, nearSpots, type Spot } from './label-spots';
import { isSolid, Obstacles } from './obstacles';

const CLEARANCE = 0.55;
/** Two labels any nearer would read as one. */
const WORD_GAP = 2;
/** Points nearer than this look like one on paper. */
const COINCIDENT = 0.6;
const MOST_NAMES = 12;
const COST = { thinLine: 6, hatchLine: 3, nearerToAnother: 4, leaderThroughText: 60 } as const;
/** A label that the user puts farther from its point gets a leader. */
const LONGEST_BARE_GAP = 6;

function mergeCoincident(labels: readonly Label[]): Label[] {
  const groups: [Label, ...Label[]][] = [];
  const points: typeof groups = [];
  for (const label of labels) {
    const isPoint = label.style === 'point';
    const shared = isPoint && points.find(([first]) => distance(first.anchor, label.anchor) < COINCIDENT);
    if (shared) shared.push(label);
    else {
      const group: [Label] = [label];
      groups.push(group);
      if (isPoint) points.push(group);
    }
  }
  return groups.map((group) => {
    if (group.length === 1) return group[0];
    const names = [...new Map(group.map(({ text }) => [toMarkup(text), text])).values()];
    const listed = names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES - 2), '…', ...names.slice(-1)] : names;
    return {
      ...group[0],
      text: joinRich(listed, ', '),
      optional: group.every(({ optional }) => optional),
      gap: Math.max(...group.map(({ gap = 1.6 }) => gap)),
    };
  });
}

const leaderDot = ({ anchor }: Label): Shape => ({
  kind: 'fill',
  role: 'dimension',
  colour: 'ink',
  points: arcPoints(anchor, 0.6, 0, TURN, 0.05).slice(1),
});

class Placer {
  readonly placed: Shape[] = [];
  private readonly obstacles: Obstacles;

  constructor(
    shapes: readonly Shape[],
    private readonly points: readonly Vec[],
  ) {
    this.obstacles = new Obstacles(shapes);
  }

  place(label: Label, offset?: Vec): void {
    const text = makeText(label.text, ORIGIN, { height: label.height });
    if (text.spans.length === 0) return;
    const ink = inkOf(text);
    const spot = offset ? chosenSpot(label, ink, offset) : this.bestSpot(label, ink);
    if (spot) this.draw(label, { ...text, at: spot.at, angle: spot.angle }, ink, spot);
  }

  private bestSpot(label: Label, ink: Box): Spot | undefined {
    let best: Spot | undefined;
    let least = Infinity;
    const tryEach = (spots: Iterable<Spot>): void => {
      for (const spot of spots) {
        if (spot.cost >= least) break;
        const cost = spot.cost + this.hindrance(label, ink, spot);
        if (cost < least) [best, least] = [spot, cost];
      }
    };
    tryEach(nearSpots(label, ink));
    if (!label.optional && least > LEADER_COST) tryEach(leaderSpots(label, ink));
    return best ?? (label.optional ? undefined : firstSpot(label, ink));
  }

  private hindrance({ anchor, style }: Label, ink: Box, spot: Spot): number {
    let cost = 0;
    for (const shape of this.obstacles.under(spot, ink, CLEARANCE, WORD_GAP, isSolid)) {
      if (isSolid(shape)) return Infinity;
      cost += shape.role === 'hatch' ? COST.hatchLine : COST.thinLine;
    }
    if (spot.leader) {
      const pieces = segmentsOf(leaderTo(anchor, spot.at, ink));
      return cost + (pieces.some((piece) => this.obstacles.crossesText(piece)) ? COST.leaderThroughText : 0);
    }
    if (style !== 'point') return cost;
    const box = shiftBox(ink, spot.at);
    const own = distanceToBox(anchor, box);
    return cost + (this.points.some((point) => distanceToBox(point, box) < own - 0.1) ? COST.nearerToAnother : 0);
  }

  private draw(label: Label, text: Text, ink: Box, spot: Spot): void {
    const shapes: Shape[] = [];
    // Thin lines are interrupted where a label has to lie on them (GOST 2.307).
    if (this.obstacles.under(text, ink, 0).some((shape) => !isSolid(shape)))
      shapes.push({ kind: 'fill', role: 'text', colour: 'paper', points: textCorners(text, 0.2) });
    if (spot.shelf) shapes.push({ kind: 'line', role: 'dimension', from: spot.shelf[0], to: spot.shelf[1] });
    if (spot.leader) {
      const points = leaderTo(label.anchor, spot.at, ink);
      shapes.push({ kind: 'polyline', role: 'dimension', points, closed: false });
    }
    if (label.style === 'callout') shapes.push(leaderDot(label));
    const meaning = { label: label.id, ...label.meaning };
    for (const shape of [...shapes, text]) {
      this.obstacles.add(shape);
      this.placed.push(withMeaning(shape, meaning));
    }
  }
}

function chosenSpot(label: Label, ink: Box, offset: Vec): Spot {
  const at = add(label.anchor, offset);
  const turned = label.line && firstSpot(label, ink)?.angle;
  if (turned) return { at, angle: turned, cost: 0 };
  const far =
    label.style === 'callout' || (!label.line && distanceToBox(label.anchor, shiftBox(ink, at)) > LONGEST_BARE_GAP);
  return { at, angle: 0, cost: 0, ...(far && { leader: true }) };
}

/** Labels with the least freedom choose first. */
const ORDER: readonly Label['style'][] = ['dimension', 'point', 'near', 'beside', 'along', 'callout'];

/** The labels as shapes, each where it covers no text and no thick line, and as few thin lines as it can. */
export function placeLabels(
  shapes: readonly Shape[],
  labels: readonly Label[],
  adjustments: Readonly<Record<string, LabelAdjustment>> = {},
): Shape[] {
  if (labels.length === 0) return [];
  const adjustmentOf = ({ id }: Label): LabelAdjustment => (Object.hasOwn(adjustments, id) && adjustments[id]) || {};
  const rank = (label: Label): number =>
    adjustmentOf(label).offset ? -1 : ORDER.indexOf(label.style) + (label.optional ? ORDER.length : 0);
  const shown = mergeCoincident(labels).filter((label) => !adjustmentOf(label).hidden);
  const placer = new Placer(
    [...shapes, ...shown.filter(({ style }) => style === 'callout').map(leaderDot)],
    shown.filter(({ style }) => style === 'point').map(({ anchor }) => anchor),
  );
  for (const label of shown.toSorted((a, b) => rank(a) - rank(b))) placer.place(label, adjustmentOf(label).offset);
  return placer.placed;
}

/** Each label at its ideal place, whatever is in the way, and without a leader. */
export function idealLabels(labels: readonly Label[]): Text[] {
  return mergeCoincident(labels).map((label) => {
    const text = makeText(label.text, ORIGIN, { height: label.height });
    const { at = label.anchor, angle = 0 } = firstSpot(label, inkOf(text)) ?? {};
    return { ...text, at, angle };
  });
}
