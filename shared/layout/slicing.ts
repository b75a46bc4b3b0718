import { heightOf, widthOf, type Box } from '../geometry/box';
import type { Size } from './blocks';

/** Something to find a cell for. */
export interface Tile {
  /** The shapes that it can take. */
  readonly sizes: readonly Size[];
  /** A rigid tile has no use for spare room. */
  readonly rigid?: boolean;
}

/** Widths within this step are not told apart, which keeps the fronts short. */
const WIDTH_STEP = 6;
const SLACK = 1e-6;

const areaOf = ({ sizes }: Tile): number => Math.min(...sizes.map(({ width, height }) => width * height));

/** How much of the cell the roomiest of the sizes takes in its tighter direction. */
export const tightness = (sizes: readonly Size[], cell: Size): number =>
  sizes.reduce(
    (least, size) => Math.min(least, Math.max(size.width / cell.width, size.height / cell.height)),
    Infinity,
  );

/** Keeps, of the sizes within the limit, the lowest for each step of width. */
class Sieve {
  private readonly widths: Float64Array;
  private readonly heights: Float64Array;

  constructor(private readonly limit: Size) {
    this.widths = new Float64Array(Math.ceil(limit.width / WIDTH_STEP) + 1);
    this.heights = new Float64Array(this.widths.length).fill(Infinity);
  }

  offer(width: number, height: number): void {
    if (!(width <= this.limit.width && height <= this.limit.height)) return;
    const slot = Math.floor(width / WIDTH_STEP);
    const held = this.heights[slot] ?? 0;
    if (height > held || (height === held && width >= (this.widths[slot] ?? 0))) return;
    this.widths[slot] = width;
    this.heights[slot] = height;
  }

  /** Those that no other beats both ways. It is then empty again. */
  take(): Size[] {
    const front: Size[] = [];
    for (let slot = 0, lowest = Infinity; slot < this.heights.length; slot += 1) {
      const height = this.heights[slot] ?? Infinity;
      if (height >= lowest) continue;
      lowest = height;
      front.push({ width: this.widths[slot] ?? 0, height });
    }
    this.heights.fill(Infinity);
    return front;
  }
}

/**
 * Cuts a rectangle into one cell per tile by straight cuts right across, keeping the tiles in reading order: the first
 * is top left and the last bottom right. Each run of tiles has a front of the least sizes that hold it (Stockmeyer).
 */
export class Slicing {
  private readonly fronts = new Map<number, Size[]>();
  private readonly sieve: Sieve;

  constructor(
    private readonly tiles: readonly Tile[],
    private readonly limit: Size,
  ) {
    this.sieve = new Sieve(limit);
  }

  get fits(): boolean {
    const area = this.tiles.reduce((sum, tile) => sum + areaOf(tile), 0);
    return area <= this.limit.width * this.limit.height && this.front(0, this.tiles.length).length > 0;
  }

  /** The cells, with the spare room shared out evenly. Only for tiles that fit. */
  cells(area: Box, first = 0, end = this.tiles.length): Box[] {
    if (end - first === 1) return [area];
    let best = { cost: Infinity, split: first + 1, before: area, after: area };
    for (let split = first + 1; split < end; split += 1) {
      for (const across of ['height', 'width'] as const) {
        const halves = this.cut(area, first, split, end, across);
        if (!halves) continue;
        const [before, after] = halves;
        const cost = this.unevenness(before, first, split) + this.unevenness(after, split, end);
        if (cost < best.cost) best = { cost, split, before, after };
      }
    }
    return [...this.cells(best.before, first, best.split), ...this.cells(best.after, best.split, end)];
  }

  private area(first: number, end: number, rigid: boolean): number {
    return this.tiles.slice(first, end).reduce((sum, tile) => sum + (!tile.rigid === !rigid ? areaOf(tile) : 0), 0);
  }

  /** Least when every part of the sheet is about as full, and no tile is cramped one way and loose the other. */
  private unevenness(cell: Box, first: number, end: number): number {
    const size = { width: widthOf(cell), height: heightOf(cell) };
    const spare = size.width * size.height - this.area(first, end, true);
    const content = this.area(first, end, false);
    if (content === 0) return 6 * spare;
    const looseness = spare / content;
    return spare * looseness * (0.25 + tightness(this.front(first, end), size) ** 2 * looseness);
  }

  private cut(area: Box, first: number, split: number, end: number, along: keyof Size): [Box, Box] | undefined {
    const other = along === 'width' ? 'height' : 'width';
    const size = { width: widthOf(area), height: heightOf(area) };
    const least = (from: number, to: number): number =>
      this.front(from, to).reduce(
        (min, each) => (each[other] <= size[other] + SLACK ? Math.min(min, each[along]) : min),
        Infinity,
      );
    const [leastBefore, leastAfter] = [least(first, split), least(split, end)];
    if (leastBefore + leastAfter > size[along] + SLACK) return undefined;
    const content = this.area(first, split, false) / this.area(first, end, false);
    const fair = (content * (size.width * size.height - this.area(first, end, true))) / size[other];
    const padded = leastBefore + content * (size[along] - leastBefore - leastAfter);
    const before = Math.min(Math.max((fair + padded) / 2, leastBefore), size[along] - leastAfter);
    return along === 'width'
      ? [
          { ...area, maxX: area.minX + before },
          { ...area, minX: area.minX + before },
        ]
      : [
          { ...area, minY: area.maxY - before },
          { ...area, maxY: area.maxY - before },
        ];
  }

  /** Narrowest first, so heights fall. */
  private front(first: number, end: number): Size[] {
    const key = first * (this.tiles.length + 1) + end;
    const known = this.fronts.get(key);
    if (known) return known;
    const halves: [Size[], Size[]][] = [];
    for (let split = first + 1; split < end; split += 1)
      halves.push([this.front(first, split), this.front(split, end)]);
    if (end - first === 1)
      for (const { width, height } of this.tiles[first]?.sizes ?? []) this.sieve.offer(width, height);
    for (const half of halves) combine(half[0], half[1], this.sieve);
    const front = this.sieve.take();
    this.fronts.set(key, front);
    return front;
  }
}

/** Offers the useful ways to set two fronts side by side, and one above the other. */
function combine(before: readonly Size[], after: readonly Size[], sieve: Sieve): void {
  for (let i = 0, j = 0, a = before[0], b = after[0]; a && b; a = before[i], b = after[j]) {
    sieve.offer(a.width + b.width, Math.max(a.height, b.height));
    if (a.height > b.height) i += 1;
    else j += 1;
  }
  for (let i = before.length - 1, j = after.length - 1; i >= 0 && j >= 0;) {
    const a = before[i];
    const b = after[j];
    if (!a || !b) return;
    sieve.offer(Math.max(a.width, b.width), a.height + b.height);
    if (a.width > b.width) i -= 1;
    else j -= 1;
  }
}
