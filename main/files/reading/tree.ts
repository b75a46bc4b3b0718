import { isAlias, isScalar, isSeq, type Alias, type ParsedNode, type Scalar as YamlScalar } from 'yaml';
import { LIMITS } from '#shared/limits';
import { yamlMessages } from '#shared/messages/yaml';
import { faultAt } from './places';
import { parseYaml } from './yaml-syntax';

export interface Scalar {
  readonly kind: 'scalar';
  /** Nothing is written, or one of YAML's words for nothing. */
  readonly empty: boolean;
  /** As written, less any quotes: `01.10` stays `01.10`. */
  readonly text: string;
  readonly quoted: boolean;
  readonly start: number;
  readonly end: number;
}

export interface List {
  readonly kind: 'list';
  readonly items: readonly Node[];
  readonly start: number;
}

export interface Entry {
  readonly key: Scalar;
  readonly value: Node;
  /** Written in braces with no colon, as is what follows a decimal comma there. */
  readonly bare: boolean;
}

export interface Keys {
  readonly kind: 'keys';
  readonly entries: readonly Entry[];
  readonly start: number;
}

export type Node = Scalar | List | Keys;

interface Extent {
  readonly values: number;
  readonly depth: number;
}

const nothingAt = (start: number): Scalar => ({
  kind: 'scalar',
  empty: true,
  text: '',
  quoted: false,
  start,
  end: start,
});

export const isEmpty = (node: Node): boolean => node.kind === 'scalar' && node.empty;

function scalarOf({ value, source, type, range }: YamlScalar.Parsed): Scalar {
  return {
    kind: 'scalar',
    empty: value === null,
    text: source,
    quoted: type !== 'PLAIN',
    start: range[0],
    end: range[1],
  };
}

/** Its values, without their keys. */
export function childrenOf(node: Node): readonly Node[] {
  if (node.kind === 'scalar') return [];
  return node.kind === 'list' ? node.items : node.entries.map(({ value }) => value);
}

/** What the node would be if its aliases were written out. */
function extentOf(node: Node): Extent {
  return childrenOf(node)
    .map(extentOf)
    .reduce((sum, { values, depth }) => ({ values: sum.values + values, depth: Math.max(sum.depth, depth + 1) }), {
      values: 1,
      depth: 0,
    });
}

/** The text's values with their places. An alias shares its anchor's node, and counts as a copy towards the limits. */
export function treeOf(text: string): Node {
  const anchors = new Map<string, Node>();
  let repeated = 0;

  function checkDepth(depth: number, offset: number): void {
    if (depth > LIMITS.nesting) throw faultAt(text, offset, yamlMessages.tooDeep({ limit: LIMITS.nesting }));
  }

  function follow({ source: name, range: [start] }: Alias.Parsed, depth: number): Node {
    const node = anchors.get(name);
    if (!node) throw faultAt(text, start, yamlMessages.unknownAnchor({ name }));
    const extent = extentOf(node);
    checkDepth(depth + extent.depth, start);
    repeated += extent.values;
    const limit = LIMITS.valuesFromAliases;
    if (repeated > limit) throw faultAt(text, start, yamlMessages.runawayAliases({ limit }));
    return node;
  }

  function build(source: Exclude<ParsedNode, Alias>, depth: number): Node {
    if (isScalar(source)) return scalarOf(source);
    // A pair inside square brackets is a map that has no range of its own.
    const start = source.range?.[0] ?? 0;
    checkDepth(depth + 1, start);
    if (isSeq(source)) return { kind: 'list', start, items: source.items.map((item) => visit(item, depth + 1)) };
    const entries = source.items.map((pair) => {
      const key = visit(pair.key, depth + 1);
      if (key.kind !== 'scalar') throw faultAt(text, key.start, yamlMessages.complexKey());
      return { key, value: pair.value ? visit(pair.value, depth + 1) : nothingAt(key.end), bare: !pair.value };
    });
    return { kind: 'keys', start, entries };
  }

  function visit(source: ParsedNode, depth: number): Node {
    if (isAlias(source)) return follow(source, depth);
    const node = build(source, depth);
    if (source.anchor) anchors.set(source.anchor, node);
    return node;
  }

  const contents = parseYaml(text)?.contents;
  return contents ? visit(contents, 0) : nothingAt(0);
}
