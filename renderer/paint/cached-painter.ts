import type { Role, Shape } from '#shared/drawing/shapes';
import { encloses, heightOf, overlaps, shiftBox, widthOf, type Box } from '#shared/geometry/box';
import { neg, type Vec } from '#shared/geometry/vec';
import { batchesOf } from './batches';
import { paintShapes } from './paint-shapes';

/** The view has come to rest when it has not changed for this long. */
const REST_MS = 120;
const OVERVIEW_DELAY_MS = 600;
const OVERVIEW_WIDTH = 1600;
/** So few points are painted afresh within a frame. */
const FEW_POINTS = 400;
const PAPER_EDGE = '#b4bbc7';

export interface Placed {
  readonly shapes: readonly Shape[];
  readonly origin: Vec;
}

export interface Scene {
  readonly paper: Box;
  readonly parts: readonly Placed[];
  readonly hiddenRoles: readonly Role[];
}

/** A picture of part of a scene. */
interface Snapshot {
  readonly canvas: HTMLCanvasElement;
  readonly scene: Scene;
  readonly box: Box;
}

const sameBox = (a: Box, b: Box): boolean => encloses(a, b) && encloses(b, a);

/** Fills the context's canvas with this box of the scene. */
function paint(context: CanvasRenderingContext2D, { paper, parts, hiddenRoles }: Scene, box: Box): void {
  const zoom = context.canvas.width / widthOf(box);
  context.setTransform(zoom, 0, 0, -zoom, -box.minX * zoom, box.maxY * zoom);
  context.fillStyle = '#fff';
  context.fillRect(paper.minX, paper.minY, widthOf(paper), heightOf(paper));
  context.strokeStyle = PAPER_EDGE;
  context.lineWidth = 0.99 / zoom;
  context.strokeRect(paper.minX, paper.minY, widthOf(paper), heightOf(paper));
  for (const { shapes, origin } of parts) {
    context.setTransform(zoom, 0, 0, -zoom, (origin[0] - box.minX) * zoom, (box.maxY - origin[1]) * zoom);
    paintShapes(context, shapes, '#000', { hiddenRoles });
  }
}

function snapshot(scene: Scene, box: Box, width: number, reused?: Snapshot): Snapshot {
  const canvas = reused?.canvas ?? document.createElement('canvas');
  const height = Math.round((width * heightOf(box)) / widthOf(box));
  // Setting a size, even the same one, takes fresh memory.
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const context = canvas.getContext('2d');
  context?.resetTransform();
  context?.clearRect(0, 0, width, height);
  if (context) paint(context, scene, box);
  return { canvas, scene, box };
}

function pointsWithin({ parts }: Scene, box: Box): number {
  let points = 0;
  for (const { shapes, origin } of parts) {
    const local = shiftBox(box, neg(origin));
    for (const batch of batchesOf(shapes)) if (overlaps(batch, local)) points += batch.points;
  }
  return points;
}

/** Where a box of the scene lies on a canvas that shows `shown`, in whole pixels. */
function pixelRect(box: Box, shown: Box, width: number): [number, number, number, number] {
  const zoom = width / widthOf(shown);
  const [left, top] = [(box.minX - shown.minX) * zoom, (shown.maxY - box.maxY) * zoom];
  return [Math.round(left), Math.round(top), Math.round(widthOf(box) * zoom), Math.round(heightOf(box) * zoom)];
}

/**
 * Paints a scene too dense to paint in every frame. While the view moves it shows the last sharp picture, shifted and
 * stretched, with a coarse picture of the whole paper round it; at rest it paints a sharp one and asks for a repaint.
 */
export class CachedPainter {
  private sharp?: Snapshot;
  private overview?: Snapshot;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly repaint: () => void) {}

  /** Shows this box of the scene on the whole of the context's canvas, which must be clear. */
  show(context: CanvasRenderingContext2D, scene: Scene, box: Box): void {
    const { width } = context.canvas;
    this.stop();
    if (this.sharp?.scene !== scene || this.sharp.canvas.width !== width)
      this.sharp = snapshot(scene, box, width, this.sharp);
    const { sharp } = this;
    const resting = sameBox(sharp.box, box);
    context.save();
    if (!resting && pointsWithin(scene, box) <= FEW_POINTS) paint(context, scene, box);
    else this.stretch(context, sharp, box);
    context.restore();
    if (!resting) this.timer = setTimeout(() => this.sharpen(scene, box, width), REST_MS);
    else if (!encloses(box, scene.paper)) this.timer = setTimeout(() => this.overviewOf(scene), OVERVIEW_DELAY_MS);
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private sharpen(scene: Scene, box: Box, width: number): void {
    this.sharp = snapshot(scene, box, width, this.sharp);
    this.repaint();
  }

  private overviewOf(scene: Scene): Snapshot {
    if (this.overview?.scene !== scene) this.overview = snapshot(scene, scene.paper, OVERVIEW_WIDTH, this.overview);
    return this.overview;
  }

  private stretch(context: CanvasRenderingContext2D, sharp: Snapshot, box: Box): void {
    const { width, height } = context.canvas;
    const covered = pixelRect(sharp.box, box, width);
    context.resetTransform();
    context.drawImage(sharp.canvas, ...covered);
    if (encloses(sharp.box, box) || encloses(sharp.box, sharp.scene.paper)) return;
    context.beginPath();
    context.rect(0, 0, width, height);
    context.rect(...covered);
    context.clip('evenodd');
    context.drawImage(this.overviewOf(sharp.scene).canvas, ...pixelRect(sharp.scene.paper, box, width));
  }
}
