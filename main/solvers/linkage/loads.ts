import { TURN } from '#shared/geometry/angles';
import { polar, type Vec } from '#shared/geometry/vec';
import { linkageProblems as say } from '#shared/messages/linkage/problems';
import { interpolate, type TableRow } from '#shared/numerics/interpolation';
import { findRoot } from '#shared/numerics/roots';
import { clamp, neighbours } from '#shared/numerics/sequences';
import type { KeyPath } from '#shared/results/problem';
import type { Linkage } from '#shared/schema/linkage';
import type { Load, LoadTable } from '#shared/schema/loads';
import { amount } from '#shared/text/message';
import { faultIn } from './faults';
import type { Body } from './kernel/body';
import { mechanismOf, type Mechanism } from './mechanism';
import { linkNumbered, pointOf } from './model';
import { displacementOf, rotationOf, strokeOf, wrapTravel, type Coordinate, type Stroke } from './stroke';

/** A load on its link. The functions read the links, so call `mechanism.moveTo(travel)` first. */
export interface AppliedLoad {
  readonly given: Load;
  readonly body: Body;
  /** Of a force: its point in the link's own axes, and its positive direction. A moment has none. */
  readonly line?: { readonly point: Vec; readonly direction: Vec };
  /** The piston's area if the values are pressures, else 1. */
  readonly area: number;
  /** What the load works along: `valueAt(travel) * coordinate.rate()` is its reduced moment. */
  readonly coordinate: Coordinate;
  /** Found when first asked for, by a sweep that moves the links. */
  stroke(): Stroke;
  /** In N along the direction, or in N·m anticlockwise. At a dead centre the `back` value holds. */
  valueAt(travel: number): number;
}

export interface Loading {
  /** 2π or 4π. */
  readonly cycle: number;
  readonly gravity: number;
  readonly loads: readonly AppliedLoad[];
  /** The travels in [0, cycle) at which some load jumps or kinks, ascending. Between them all is smooth. */
  breaks(): number[];
  /** Of all loads and weights, positive in the crank's direction. Call `mechanism.moveTo(travel)` first. */
  reducedMoment(travel: number): number;
}

/** Lets a position that falls on a step of a table take the value after it, whichever way it was rounded. */
const ROUNDING = 1e-12;

const isTable = (value: Load['forward']): value is LoadTable => typeof value === 'object';

/** The cycle repeats, so the table runs on from its last row to its first. */
function byAngle(rows: LoadTable, cycle: number): (travel: number) => number {
  const shifted = (some: LoadTable, by: number): TableRow[] => some.map(([at, value]) => [at + by, value]);
  const closed = [...shifted(rows.slice(-1), -cycle), ...rows, ...shifted(rows.slice(0, 1), cycle)];
  return (travel) => interpolate(closed, wrapTravel(travel, cycle) + ROUNDING);
}

function byStroke({ forward = 0, back = 0 }: Load, coordinate: Coordinate, stroke: () => Stroke): () => number {
  // Finding the stroke moves the links, which must stand still while a value is read.
  const ends = isTable(forward) || isTable(back) ? stroke().ends : undefined;
  return () => {
    const value = coordinate.rate() > coordinate.noise ? forward : back;
    if (!isTable(value)) return value;
    const share = ends ? (coordinate.value() - ends.min.value) / (ends.max.value - ends.min.value) : 0;
    return interpolate(value, clamp(share, 0, 1 - ROUNDING));
  };
}

function refuseTables(given: Load, body: Body, stroke: () => Stroke, cycle: number, path: KeyPath): void {
  const key = (['forward', 'back'] as const).find((name) => isTable(given[name]));
  if (key && !stroke().ends) throw faultIn([body], say.noStroke({ link: body.number }), [...path, key]);
  const last = given.byAngle?.at(-1)?.[0] ?? 0;
  if (last > cycle + 1e-9) {
    const message = say.beyondCycle({ angle: amount(last, 'deg'), cycle: amount(cycle, 'deg') });
    throw faultIn([body], message, [...path, 'byAngle']);
  }
}

function applied(mechanism: Mechanism, given: Load, cycle: number, path: KeyPath): AppliedLoad {
  const body = linkNumbered(mechanism.links, given.link, [...path, 'link']);
  const line =
    given.point === undefined
      ? undefined
      : { point: pointOf(body, given.point, [...path, 'point']), direction: polar(1, given.direction ?? 0) };
  const coordinate = line ? displacementOf(body, line.point, line.direction, mechanism.size) : rotationOf(body);
  let found: Stroke | undefined;
  const stroke = (): Stroke => (found ??= strokeOf(mechanism.moveTo, coordinate));
  refuseTables(given, body, stroke, cycle, path);
  const area = given.bore === undefined ? 1 : (Math.PI * given.bore ** 2) / 4;
  const read = given.byAngle ? byAngle(given.byAngle, cycle) : byStroke(given, coordinate, stroke);
  return { given, body, line, area, coordinate, stroke, valueAt: (travel) => area * read(travel) };
}

/** Over one turn: the reversals, and between each two of them the travels at which the table's rows are passed. */
function strokeBreaks({ moveTo }: Mechanism, { given, coordinate, stroke }: AppliedLoad): number[] {
  const { reversals, ends } = stroke();
  const [first] = reversals;
  const rows = neighbours(first ? [...reversals, { ...first, at: first.at + TURN }] : []).flatMap(([from, to]) => {
    const table = to.value > from.value ? given.forward : given.back;
    if (!ends || !isTable(table)) return [];
    const [low, high] = [Math.min(from.value, to.value), Math.max(from.value, to.value)];
    return table
      .map(([share]) => ends.min.value + share * (ends.max.value - ends.min.value))
      .filter((place) => place > low + coordinate.noise && place < high - coordinate.noise)
      .map((place) => findRoot((travel) => (moveTo(travel), coordinate.value() - place), from.at, to.at));
  });
  return [...reversals.map(({ at }) => at), ...rows];
}

function breaksOf(mechanism: Mechanism, loads: readonly AppliedLoad[], cycle: number): number[] {
  const eachTurn = [
    ...mechanism.changePoints,
    ...loads.flatMap((load) => (load.given.byAngle ? [] : strokeBreaks(mechanism, load))),
  ];
  const eachCycle = loads.flatMap(({ given }) => given.byAngle?.map(([at]) => at) ?? []);
  return [...eachTurn, ...eachTurn.map((at) => at + TURN), ...eachCycle]
    .map((at) => wrapTravel(at, cycle))
    .toSorted((a, b) => a - b)
    .filter((at, index, all) => at - (all[index - 1] ?? -1) > 1e-9);
}

function build(linkage: Linkage): Loading {
  const { cycle, gravity } = linkage;
  const mechanism = mechanismOf(linkage);
  const loads = linkage.loads.map((given, index) => applied(mechanism, given, cycle, ['linkage', 'loads', index]));
  const weights = mechanism.links
    .filter((link) => link.mass > 0)
    .map((link) => ({ weight: link.mass * gravity, fall: displacementOf(link, link.centre, [0, -1], mechanism.size) }));
  const reducedMoment = (travel: number): number => {
    let moment = 0;
    for (const load of loads) moment += load.valueAt(travel) * load.coordinate.rate();
    for (const { weight, fall } of weights) moment += weight * fall.rate();
    return moment;
  };
  return { cycle, gravity, loads, reducedMoment, breaks: () => breaksOf(mechanism, loads, cycle) };
}

const built = new WeakMap<Linkage, Loading>();

/** The loads on the links of `mechanismOf(linkage)`. Built once for each project. */
export function loadsOf(linkage: Linkage): Loading {
  const loading = built.get(linkage) ?? build(linkage);
  built.set(linkage, loading);
  return loading;
}
