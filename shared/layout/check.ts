import { LETTERING } from '../drafting/text';
import { inkOf } from '../drawing/extent';
import type { Shape, Text } from '../drawing/shapes';
import type { Sheet, View } from '../drawing/sheet';
import { encloses, grow, overlaps, shiftBox, type Box } from '../geometry/box';
import { missingCharacters } from '../lettering/typeset';
import { layoutMessages as say } from '../messages/layout';
import { projectFields } from '../messages/project-fields';
import { pathToNonFinite } from '../numerics/finite';
import type { Problem } from '../results/problem';
import { listing, type Message, type Param } from '../text/message';
import { plain } from '../text/rich';
import { isSolid, Obstacles } from './obstacles';
import { designationBox, frameBox, titleBlockBox } from './paper';

export interface LayoutFault extends Problem {
  /** The id of the view at fault, unless it is the title block. */
  readonly view?: string;
}

/** Nearer than this, two things touch to the eye. */
const TOUCHING = 1;
const NOT_A_NUMBER = /\bNaN\b|\bundefined\b|\bInfinity\b/;

const isText = (shape: Shape): shape is Text => shape.kind === 'text';
const boxOnSheet = (view: View): Box => grow(shiftBox(view.box, view.origin), TOUCHING);

function letteringFaults(shapes: readonly Shape[], view: Param): Message[] {
  const texts = shapes.filter(isText);
  if (
    pathToNonFinite(shapes) ||
    texts.some((text) => !text.meaning?.annotation && NOT_A_NUMBER.test(plain(text.spans)))
  )
    return [say.notFinite({ view })];
  const obstacles = new Obstacles(shapes.filter(isSolid));
  const seen = new Set<Shape>();
  return texts.flatMap((shape) => {
    seen.add(shape);
    const text = shape.spans;
    const under = obstacles.under(shape, inkOf(shape), 0);
    const missing = missingCharacters(text);
    return [
      ...under
        .filter(isText)
        .flatMap((other) => (seen.has(other) ? [] : [say.textOnText({ view, text, other: other.spans })])),
      ...(under.every(isText) ? [] : [say.textOnLine({ view, text })]),
      ...(shape.height < LETTERING.tiny ? [say.textTooSmall({ view, text })] : []),
      ...(missing.length > 0 ? [say.missingCharacters({ characters: listing(missing), text })] : []),
    ];
  });
}

function placeFaults(view: View, later: readonly View[], sheet: Sheet): Message[] {
  const box = boxOnSheet(view);
  const stamps = [titleBlockBox(sheet), designationBox(sheet)];
  return [
    ...(encloses(frameBox(sheet), box) ? [] : [say.outsideFrame({ view: view.heading })]),
    ...(stamps.some((stamp) => overlaps(stamp, box)) ? [say.onTitleBlock({ view: view.heading })] : []),
    ...later
      .filter((other) => overlaps(box, shiftBox(other.box, other.origin)))
      .map((other) => say.viewsTouch({ first: view.heading, second: other.heading })),
  ];
}

/** What breaks the drafting rules on the sheet, measured from the real extents of its glyphs. */
export function layoutFaults(sheet: Sheet): LayoutFault[] {
  const onSheet = (fault: Message): Message => say.onSheet({ sheet: sheet.id, fault });
  const inFrame = letteringFaults(sheet.frame, projectFields.titleBlock());
  return [
    ...inFrame.map((fault) => ({ path: ['titleBlock'], message: onSheet(fault) })),
    ...sheet.views.flatMap((view, index) =>
      [...placeFaults(view, sheet.views.slice(index + 1), sheet), ...letteringFaults(view.shapes, view.heading)].map(
        (fault) => ({ path: ['layout', view.id], view: view.id, message: onSheet(fault) }),
      ),
    ),
  ];
}
