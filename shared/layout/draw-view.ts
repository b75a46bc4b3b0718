import { dequal } from 'dequal/lite';
import { Figure } from '../drafting/figure';
import { scaleCaption, type ScaleNeed } from '../drafting/scales';
import { LETTERING, linePitch, makeText, textWidth, wrapText } from '../drafting/text';
import { shapesBox } from '../drawing/extent';
import type { Shape, Text } from '../drawing/shapes';
import type { View, ViewScale } from '../drawing/sheet';
import { transformShape, withMeaning } from '../drawing/transform';
import { boxOf, centreOf, grow, union, widthOf, type Box } from '../geometry/box';
import { add, ORIGIN, sub, type Vec } from '../geometry/vec';
import type { LabelAdjustment } from '../schema/layout';
import type { Rich } from '../text/rich';
import type { Translator } from '../text/translator';
import type { ViewPlan } from './blocks';
import { idealLabels, placeLabels } from './place-labels';

export interface ViewOptions {
  /** A member of a group has smaller lettering in its heading. */
  readonly minor?: boolean;
  /** The width at which the heading wraps, if the view itself is narrower. */
  readonly headingWidth?: number;
  readonly labels?: Readonly<Record<string, LabelAdjustment>>;
}

/** The id under which the heading is moved or hidden, like a label. */
export const HEADING = 'heading';

function headingLines(heading: Rich, captions: readonly Rich[], above: Vec, width: number, minor: boolean): Text[] {
  const [height, captionHeight] = minor ? [LETTERING.normal, LETTERING.small] : [LETTERING.large, LETTERING.normal];
  const lines = [
    ...wrapText(heading, Math.max(width, 0.55 * textWidth(heading, height)), height).map((text) => ({ text, height })),
    ...captions.map((text) => ({ text, height: captionHeight })),
  ];
  let y = above[1] + (minor ? 4 : 6);
  const upwards = lines.toReversed().map((line) => {
    const text = makeText(line.text, [above[0], y], { height: line.height, align: 'centre' });
    y += linePitch(line.height) + (line.height === height ? -1 : 1);
    return text;
  });
  return upwards.toReversed();
}

function adjustedHeading(lines: readonly Text[], anchor: Vec, { hidden, offset }: LabelAdjustment = {}): Shape[] {
  const shift = offset && lines[0] ? sub(add(anchor, offset), lines[0].at) : ORIGIN;
  return hidden ? [] : lines.map((line) => withMeaning(transformShape(line, shift), { label: HEADING }));
}

/** A view whose lines are drawn. Placing its labels costs more, and waits until its scales are settled. */
export class Sketch {
  private readonly figure = new Figure();
  private readonly shapes: readonly Shape[];
  private readonly box: Box;
  private readonly scales: readonly ViewScale[];
  private readonly captions: readonly Rich[];

  constructor(
    private readonly plan: ViewPlan,
    scaleOf: (need: ScaleNeed) => ViewScale,
    t: Translator,
    private readonly options: ViewOptions = {},
  ) {
    plan.draw(this.figure, scaleOf);
    this.shapes = this.figure.shapes;
    this.box = shapesBox(this.shapes);
    this.scales = (plan.scales ?? []).map(scaleOf);
    this.captions = (plan.captions ?? plan.scales ?? []).map((need) => scaleCaption(scaleOf(need), t));
  }

  /** Whether the two would give the same view. */
  sameAs(other: Sketch): boolean {
    const drawn = ({ shapes, figure, scales, captions, plan, options }: Sketch): unknown[] => [
      shapes,
      figure.labels,
      figure.gauges,
      figure.steps,
      scales,
      captions,
      plan.id,
      plan.heading,
      options,
    ];
    return dequal(drawn(this), drawn(other));
  }

  /** The view without its labels, in a box that leaves about enough room for them. */
  rough(): View {
    const needed = this.figure.labels.filter(({ line, optional }) => !(line && optional));
    return this.headed([], grow(shapesBox(idealLabels(needed)), 1), {});
  }

  finished(adjustments = this.options.labels ?? {}): View {
    const labels = placeLabels(this.shapes, this.figure.labels, adjustments);
    // The heading does not follow a label that the user has moved.
    const automatic = Object.keys(adjustments).length === 0 ? labels : placeLabels(this.shapes, this.figure.labels);
    return this.headed(labels, shapesBox(automatic), adjustments[HEADING]);
  }

  private headed(labels: readonly Shape[], labelBox: Box, adjustment: LabelAdjustment | undefined): View {
    const { plan, figure, scales } = this;
    const { minor = false, headingWidth = minor ? 70 : 130 } = this.options;
    const content = this.shapes.length + figure.labels.length > 0 ? union(this.box, labelBox) : boxOf([ORIGIN]);
    const top: Vec = [centreOf(content)[0], content.maxY];
    const lines = headingLines(plan.heading, this.captions, top, Math.max(widthOf(content), headingWidth), minor);
    const heading = adjustedHeading(lines, top, adjustment);
    const box = union(labels.length > 0 ? this.box : content, shapesBox([...labels, ...heading]));
    const [only] = scales.length === 1 ? scales : [];
    const anchors: Record<string, Vec> = Object.fromEntries(figure.labels.map(({ id, anchor }) => [id, anchor]));
    anchors[HEADING] = top;
    return {
      id: plan.id,
      heading: plan.heading,
      origin: ORIGIN,
      shapes: [...this.shapes, ...labels, ...heading],
      box,
      anchors,
      labels: figure.labels,
      scales,
      gauges: only && figure.gauges.length === 0 ? [{ box, x: only, y: only }] : figure.gauges,
      steps: figure.steps,
    };
  }
}

/** Draws the plan at the given scales, places its labels and heads it. The view's origin is left at (0, 0). */
export const drawView = (
  plan: ViewPlan,
  scaleOf: (need: ScaleNeed) => ViewScale,
  t: Translator,
  options?: ViewOptions,
): View => new Sketch(plan, scaleOf, t, options).finished();
