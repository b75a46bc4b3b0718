import type { Figure } from '../../drafting/figure';
import { dot, fixedGuide, fixedPivot, massCentre, pin, PIN_RADIUS, SLIDER } from '../../drafting/symbols';
import { LETTERING } from '../../drafting/text';
import type { Role } from '../../drawing/shapes';
import { RIGHT_ANGLE } from '../../geometry/angles';
import { boxOf, type Box } from '../../geometry/box';
import { add, centroid, mul, neg, ORIGIN, perp, rotate, step, sub, sum, unit, type Vec } from '../../geometry/vec';
import type { LinkagePose } from '../../results/linkage';
import { bodyOf, drawBody, GUIDE_OVERRUN, guideEnds, SLEEVE_LENGTH, type LinkBody } from './link-body';
import { pointName } from './notation';
import type { Scheme, SchemeGuide, SchemeLink } from './scheme';

export interface MechanismOptions {
  /** Draws only these links, as for an Assur group. */
  readonly links?: readonly number[];
  /** A `thick` pose has full symbols; any other is an outline. */
  readonly role?: Role;
  /** The frame's pivots and guides. These three are on by default for a thick pose. */
  readonly supports?: boolean;
  readonly names?: boolean;
  readonly numbers?: boolean;
  /** Off when the pins are named with their position's number, by `namePins`. */
  readonly pinNames?: boolean;
  readonly centres?: boolean;
}

/** Pistons lie lowest; a block covers its slot; rods reach over blocks to their pins. */
const paintOrder = ({ slides, guides }: SchemeLink): number =>
  slides?.link === 0 ? 0 : guides.length > 0 ? 1 : slides ? 2 : 3;

/** Draws a mechanism at one scale, in as many poses as are wanted. */
export class MechanismDrawing {
  private readonly parts: readonly { readonly link: SchemeLink; readonly body: LinkBody }[];

  /** `scale` is in metres per millimetre. */
  constructor(
    private readonly scheme: Scheme,
    private readonly scale: number,
  ) {
    const ordered = scheme.links.toSorted((a, b) => paintOrder(a) - paintOrder(b));
    this.parts = ordered.map((link) => ({ link, body: bodyOf(link, scale) }));
  }

  paper(point: Vec): Vec {
    return mul(point, 1 / this.scale);
  }

  draw(figure: Figure, pose: LinkagePose, options: MechanismOptions = {}): void {
    const { links, role = 'thick', pinNames = true, centres = true } = options;
    const { supports = role === 'thick', names = role === 'thick', numbers = role === 'thick' } = options;
    const parts = this.parts.filter(({ link }) => links?.includes(link.number) ?? true);
    const shown = parts.map(({ link }) => link);
    if (supports) for (const part of parts) this.drawSupportingGuide(figure, pose, part, shown);
    for (const { link, body } of parts) {
      const motion = pose.links[link.number];
      if (!motion) continue;
      figure.means({ link: link.number }, () =>
        figure.at(this.paper(motion.origin), motion.angle, () => {
          drawBody(figure, body, role);
          if (numbers)
            figure.callout(String(link.number), body.numberAt, { id: `link-${link.number}`, height: LETTERING.normal });
          if (role === 'thick') this.markPoints(figure, link, names, centres);
        }),
      );
    }
    for (const name of new Set(shown.flatMap((link) => link.pins))) {
      const at = this.paper(pose.points[name]?.p ?? ORIGIN);
      const fixed = this.scheme.frame.points.has(name);
      if (fixed && supports) fixedPivot(figure, at, this.hangs(name, pose) ? RIGHT_ANGLE : -RIGHT_ANGLE);
      else if (!fixed || role === 'thick') pin(figure, at, role === 'thick' ? role : 'thin');
      if (names && (fixed || pinNames)) this.namePin(figure, name, pose, shown);
    }
  }

  /** Names the moving pins with the number of their position, as B₃. */
  namePins(figure: Figure, pose: LinkagePose, index: string, thick = false): void {
    const blocks = this.scheme.links.filter(({ slides }) => thick || slides?.link !== 0);
    for (const name of this.scheme.pins.keys())
      if (!this.scheme.frame.points.has(name)) this.namePin(figure, name, pose, blocks, index);
  }

  /** The guide's axis over the whole travel of its sliders. */
  drawGuideAxis(figure: Figure, guide: SchemeGuide): void {
    const [from, to] = guideEnds(guide, this.scale, GUIDE_OVERRUN + 6);
    figure.line(from, to, 'axis');
    figure.label(guide.letter, from, { toward: neg(guide.direction) });
    figure.label(guide.letter, to, { toward: guide.direction });
  }

  /** `blocks` are the sliders that are drawn round their pins, which the name has to clear. */
  private namePin(
    figure: Figure,
    name: string,
    pose: LinkagePose,
    blocks: readonly SchemeLink[],
    index?: string,
  ): void {
    const at = this.paper(pose.points[name]?.p ?? ORIGIN);
    const fixed = this.scheme.frame.points.has(name);
    const guide = this.scheme.links.find((link) => link.slides?.link === 0 && link.pins.includes(name))?.slides;
    const toward: Vec = fixed ? [-1, 0.3] : guide ? perp(guide.direction) : this.awayFromLinks(name, pose);
    const block = blocks.find((link) => link.slides && link.pins.includes(name));
    const gap = block ? SLIDER.width / 2 + (block.slides?.link === 0 ? 4.2 : 2.5) : PIN_RADIUS + (fixed ? 1.4 : 0.9);
    figure.name(pointName(name, index), at, { id: index ? `${name}@${index}` : name, toward, gap });
  }

  /** A rocker that hangs from its pivot has its support above. */
  private hangs(name: string, pose: LinkagePose): boolean {
    return (
      this.awayFromLinks(name, pose)[1] > 0.3 && !this.scheme.pins.get(name)?.includes(this.scheme.structure.driver)
    );
  }

  /** The side of a pin that the first link to carry it leaves free. */
  private awayFromLinks(name: string, pose: LinkagePose): Vec {
    const placeOf = (point: string): Vec => pose.points[point]?.p ?? ORIGIN;
    const holders = this.scheme.links.filter((link) => link.pins.includes(name) && link.points.size > 1);
    const pivoted = holders.filter((link) => link.pins.some((each) => this.scheme.frame.points.has(each)));
    const outwards = (pivoted.length > 0 ? pivoted : holders).map((link) =>
      unit(sub(placeOf(name), centroid([...link.points.keys()].map(placeOf)))),
    );
    return sum(outwards);
  }

  /** The points that are not pins, in the link's own axes. */
  private markPoints(figure: Figure, link: SchemeLink, names: boolean, centres: boolean): void {
    const plainPoints = [...link.points].filter(([name]) => !link.pins.includes(name) && name !== link.centre?.name);
    for (const [name, point] of plainPoints) {
      dot(figure, this.paper(point));
      if (names) figure.name(pointName(name), this.paper(point), { id: name });
    }
    for (const guide of link.guides.filter(({ namedBy }) => names && !namedBy))
      guideEnds(guide, this.scale).forEach((end, far) =>
        figure.label(guide.letter, end, { toward: mul(guide.direction, far ? 1 : -1) }),
      );
    if (!link.centre || !centres) return;
    const at = this.paper(link.centre.at);
    massCentre(figure, at);
    if (names) figure.name(pointName(link.centre.name), at, { id: link.centre.name, toward: [0, 1], gap: 2 });
  }

  private drawSupportingGuide(
    figure: Figure,
    pose: LinkagePose,
    { link, body }: (typeof this.parts)[number],
    shown: readonly SchemeLink[],
  ): void {
    const line = link.slides && pose.guides[link.slides.name];
    const origin = pose.links[link.number]?.origin;
    if (!link.slides || !line || !origin || shown.some(({ number }) => number === link.slides?.link)) return;
    const middle =
      body.sleeve === undefined ? this.paper(origin) : step(this.paper(line.point), line.direction, body.sleeve);
    const span = (half: number): [Vec, Vec] => [
      step(middle, line.direction, -half),
      step(middle, line.direction, half),
    ];
    if (link.slides.link !== 0) figure.line(...span(GUIDE_OVERRUN + 4), 'dashed');
    else if (body.sleeve === undefined) fixedGuide(figure, ...span(SLIDER.length / 2 + 3));
    else fixedGuide(figure, ...span(SLEEVE_LENGTH / 2), 2.4);
  }
}

/** The part of the plane, in metres, that the links cover in these poses. */
export function mechanismBox(scheme: Scheme, poses: readonly LinkagePose[], links?: readonly number[]): Box {
  const shown = scheme.links.filter(({ number }) => links?.includes(number) ?? true);
  return boxOf(
    poses.flatMap((pose) =>
      shown.flatMap((link) => {
        const { origin = ORIGIN, angle = 0 } = pose.links[link.number] ?? {};
        const own = [...link.points.values(), ...link.guides.flatMap((guide) => guideEnds(guide, 1, 0))];
        return [...own, ...(link.slides ? [ORIGIN] : [])].map((point) => add(origin, rotate(point, angle)));
      }),
    ),
  );
}
