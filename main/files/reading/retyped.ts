import { childrenOf, type Node, type Scalar } from './tree';

export interface ParsedText {
  readonly text: string;
  readonly root: Node;
}

/** A number with any unit. It has none of YAML's signs, so it is one value wherever it stands. */
const NUMBER = /^-?\d[\p{L}\d.·/°]*( [\p{L}\d.·/°]+)?$/u;

/** The part of `before` that `after` does not share at either end. */
function changedRange(before: string, after: string): [from: number, to: number] {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head += 1;
  while (head + tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail += 1;
  return [head, before.length - tail];
}

function valueAround(node: Node, from: number, to: number): Scalar | undefined {
  if (node.kind === 'scalar') return node.start <= from && to <= node.end ? node : undefined;
  for (const child of childrenOf(node)) {
    const found = valueAround(child, from, to);
    if (found) return found;
  }
  return undefined;
}

/**
 * The tree of a text that differs from a parsed one in a single number, as it does after most keystrokes; otherwise
 * nothing. Parsing afresh would take a tenth of the time that an edit has.
 */
export function retypedTree(before: ParsedText, text: string): Node | undefined {
  const old = valueAround(before.root, ...changedRange(before.text, text));
  // A tag might not suit the new value.
  if (!old || old.quoted || text.includes('!')) return undefined;
  const growth = text.length - before.text.length;
  const typed = text.slice(old.start, old.end + growth);
  if (!NUMBER.test(before.text.slice(old.start, old.end)) || !NUMBER.test(typed)) return undefined;

  const moved = (offset: number): number => (offset > old.start ? offset + growth : offset);
  const scalar = (node: Scalar): Scalar => ({
    ...node,
    text: node === old ? typed : node.text,
    start: moved(node.start),
    end: moved(node.end),
  });
  function copy(node: Node): Node {
    if (node.kind === 'scalar') return scalar(node);
    const start = moved(node.start);
    if (node.kind === 'list') return { kind: 'list', start, items: node.items.map(copy) };
    const entries = node.entries.map(({ key, value, bare }) => ({ key: scalar(key), value: copy(value), bare }));
    return { kind: 'keys', start, entries };
  }
  return copy(before.root);
}
