import { EMPTY_BOX, shiftBox, union, type Box } from '../geometry/box';
import type { Vec } from '../geometry/vec';
import { remembered, rememberedByText } from '../text/remembered';
import { spansOf, type Rich, type Span } from '../text/rich';
import { charactersOf, glyphOf, LETTER_GAP, SLANT, STROKES_PER_HEIGHT } from './font';

/** A span in its place on a line, in millimetres from the left end of the line's baseline. */
export interface PlacedSpan {
  readonly text: string;
  readonly at: Vec;
  /** The stroke width d, a tenth of the span's height. */
  readonly pen: number;
  /** Without the gap after the last letter. */
  readonly width: number;
  readonly ink: Box;
  readonly bar?: readonly [Vec, Vec];
}

interface Extent {
  readonly advance: number;
  readonly ink: Box;
}

const SMALLEST_HEIGHT = 2.5;
const INDEX_SHARE = 0.7;
/** The shares of an index's height that lie below the baseline and below the top of capitals. */
const SUBSCRIPT_DROP = 0.4;
const SUPERSCRIPT_DROP = 0.5;
/** In stroke widths. */
const STACK_GAP = 2;
const BAR_GAP = 2;
const LOWER_CASE_HEIGHT = 7;

const SPECIAL = /[\p{Cf}²³¹⁰⁴-⁻ⁿ₀-₋]/u;
const INDEX_CHARACTERS = /(?<sup>[²³¹⁰⁴-⁻ⁿ]+)|(?<sub>[₀-₋]+)|[^²³¹⁰⁴-⁻ⁿ₀-₋]+/gu;
const rememberedExtent = remembered<Extent>();

/** In stroke widths. */
export const extentOf = (text: string): Extent =>
  rememberedExtent(text, () => {
    let advance = 0;
    let ink = EMPTY_BOX;
    for (const glyph of charactersOf(text).map(glyphOf)) {
      ink = union(ink, shiftBox(glyph.ink, [advance, 0]));
      advance += glyph.advance;
    }
    return { advance, ink };
  });

/** Characters such as ² and ₁ become real indices, which keep the least height. Invisible characters are dropped. */
export function printableSpans(text: Rich): Span[] {
  const spans: Span[] = [];
  for (const span of spansOf(text)) {
    if (SPECIAL.test(span.text)) spans.push(...splitIndices(span));
    else if (span.text !== '') spans.push(span);
  }
  return spans;
}

const splitIndices = (span: Span): Span[] =>
  Array.from(span.text.replaceAll(/\p{Cf}/gu, '').matchAll(INDEX_CHARACTERS), ({ 0: text, groups }) => {
    if (!groups?.sup && !groups?.sub) return { ...span, text };
    return { ...span, text: text.normalize('NFKC'), level: span.level ?? (groups.sup ? 'sup' : 'sub') };
  });

export const setLine = rememberedByText<readonly PlacedSpan[]>(placeSpans);

function placeSpans(text: Rich, height: number): PlacedSpan[] {
  const placed: PlacedSpan[] = [];
  let x = 0;
  for (const group of groupsOf(printableSpans(text))) {
    const row = group[0]?.level ? setIndices(group, x, height) : setRow(group, x, 0, height);
    for (const span of row) x = Math.max(x, endOf(span) + LETTER_GAP * span.pen);
    placed.push(...row);
  }
  return placed;
}

/** Where a span ends, carried along the slant to the line's baseline. */
export const endOf = ({ at, width }: PlacedSpan): number => at[0] - at[1] * SLANT + width;

/** Runs of ordinary spans, and stacks of one subscript and one superscript at most. */
function groupsOf(spans: readonly Span[]): Span[][] {
  const groups: Span[][] = [];
  for (const span of spans) {
    const group = groups.at(-1) ?? [];
    const last = group.at(-1);
    const stacks = span.level && last?.level && group[0]?.level === last.level;
    if (last && (last.level === span.level || stacks)) group.push(span);
    else groups.push([span]);
  }
  return groups;
}

function setIndices(spans: readonly Span[], x: number, lineHeight: number): PlacedSpan[] {
  const height = Math.max(SMALLEST_HEIGHT, INDEX_SHARE * lineHeight);
  const row = (level: Span['level'], y: number): PlacedSpan[] =>
    setRow(
      spans.filter((span) => span.level === level),
      x,
      y,
      height,
    );
  const lower = row('sub', -SUBSCRIPT_DROP * height);
  const usual = lineHeight - SUPERSCRIPT_DROP * height;
  const upper = row('sup', usual);
  const lack = inkOf(lower).maxY + (STACK_GAP * height) / STROKES_PER_HEIGHT - inkOf(upper).minY;
  const raised = lack > 0 ? row('sup', usual + lack) : upper;
  return spans[0]?.level === 'sub' ? [...lower, ...raised] : [...raised, ...lower];
}

export const inkOf = (spans: readonly PlacedSpan[]): Box => spans.reduce((box, { ink }) => union(box, ink), EMPTY_BOX);

function setRow(spans: readonly Span[], start: number, y: number, height: number): PlacedSpan[] {
  const pen = height / STROKES_PER_HEIGHT;
  let x = start + y * SLANT;
  return spans.map(({ text, bar }) => {
    const { advance, ink } = extentOf(text);
    const span: PlacedSpan = {
      text,
      at: [x, y],
      pen,
      width: (advance - LETTER_GAP) * pen,
      ink: { minX: x + ink.minX * pen, minY: y + ink.minY * pen, maxX: x + ink.maxX * pen, maxY: y + ink.maxY * pen },
    };
    x += advance * pen;
    return bar ? withBar(span) : span;
  });
}

function withBar({ text, at, pen, width, ink }: PlacedSpan): PlacedSpan {
  const y = Math.max(ink.maxY, at[1] + LOWER_CASE_HEIGHT * pen) + BAR_GAP * pen;
  const left = at[0] + (y - at[1]) * SLANT;
  const right = left + width - pen / 2;
  const barInk = { minX: left - pen / 2, minY: y - pen / 2, maxX: right + pen / 2, maxY: y + pen / 2 };
  const bar: PlacedSpan['bar'] = [
    [left, y],
    [right, y],
  ];
  return { text, at, pen, width, bar, ink: union(ink, barInk) };
}
