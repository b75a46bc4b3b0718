import type { Text } from '../drawing/shapes';
import type { Box } from '../geometry/box';
import { ORIGIN, type Vec } from '../geometry/vec';
import { rememberedByText } from '../text/remembered';
import { toMarkup, type Rich } from '../text/rich';
import { charactersOf, glyphOf, LETTER_GAP, STROKES_PER_HEIGHT } from './font';
import { endOf, extentOf, inkOf, printableSpans, setLine, type PlacedSpan } from './line';

/** Plain text of one height. It is turned and condensed like the text that it is part of. */
export interface TextRun {
  /** Has no space at either end, and white space inside it is plain spaces. */
  readonly text: string;
  /** The left end of its baseline. */
  readonly start: Vec;
  readonly height: number;
  /** As on paper, after condensing. */
  readonly width: number;
}

/** Drawn with round ends and joins. */
export interface PenStroke {
  readonly points: Vec[];
  readonly width: number;
}

/** The advance without the last gap, and the extents of the ink from the left end of the baseline. */
export interface Measure {
  readonly width: number;
  readonly box: Box;
}

export const measureText = rememberedByText((text, height): Measure => {
  const spans = setLine(text, height);
  const width = spans.reduce((end, span) => Math.max(end, endOf(span)), 0);
  const ink = inkOf(spans);
  return { width, box: ink.minX <= ink.maxX ? ink : { minX: 0, minY: 0, maxX: width, maxY: 0 } };
});

/** For formats that keep text as text. */
export function textRuns(text: Text): { runs: TextRun[]; bars: PenStroke[] } {
  const place = placerOf(text);
  const spans = setLine(text.spans, text.height);
  const runs = spans.flatMap(({ text: whole, at, pen }) => {
    const trimmed = whole.trim();
    if (trimmed === '') return [];
    const indent = extentOf(whole.slice(0, whole.indexOf(trimmed))).advance * pen;
    return {
      text: trimmed.replaceAll(/\s/gu, ' '),
      start: place([at[0] + indent, at[1]]),
      height: pen * STROKES_PER_HEIGHT,
      width: (extentOf(trimmed).advance - LETTER_GAP) * pen * text.widthFactor,
    };
  });
  return { runs, bars: spans.flatMap((span) => barOf(span, place)) };
}

export function textStrokes(text: Text): PenStroke[] {
  const place = placerOf(text);
  const strokes: PenStroke[] = [];
  for (const span of setLine(text.spans, text.height)) {
    const { at, pen } = span;
    let left = at[0];
    for (const glyph of charactersOf(span.text).map(glyphOf)) {
      for (const stroke of glyph.strokes) {
        strokes.push({
          points: stroke.map((point) => place([left + point[0] * pen, at[1] + point[1] * pen])),
          width: pen,
        });
      }
      left += glyph.advance * pen;
    }
    strokes.push(...barOf(span, place));
  }
  return strokes;
}

/** The same for texts that differ only in where they stand and how they are turned. */
export const uprightKey = ({ spans, height, widthFactor }: Text): string =>
  `${widthFactor} ${height} ${toMarkup(spans)}`;

export const uprightStrokes = (text: Text): PenStroke[] => textStrokes({ ...text, at: ORIGIN, angle: 0 });

/** The characters that are drawn as a crossed box, each once. */
export function missingCharacters(text: Rich): string[] {
  const characters = printableSpans(text).flatMap((span) => charactersOf(span.text));
  return [...new Set(characters.filter((character) => glyphOf(character).missing))];
}

const barOf = ({ bar, pen }: PlacedSpan, place: (point: Vec) => Vec): PenStroke[] =>
  bar ? [{ points: bar.map(place), width: pen }] : [];

/** From the line's own coordinates to the drawing's. */
function placerOf({ at, angle, widthFactor }: Text): (point: Vec) => Vec {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (point) => {
    const along = point[0] * widthFactor;
    return [at[0] + along * cos - point[1] * sin, at[1] + along * sin + point[1] * cos];
  };
}
