import { spansOf, type Rich, type Span } from './rich';

const MOST_KEYS = 20_000;

/** Most texts repeat from edit to edit, so what is made from one is kept. It starts afresh when it has too many. */
export function remembered<Value>(): (key: string, make: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, make) => {
    const found = known.get(key);
    if (found !== undefined) return found;
    const made = make();
    if (known.size >= MOST_KEYS) known.clear();
    known.set(key, made);
    return made;
  };
}

/** The texts that begin with the same spans. They go on by the next span's style, and then by its text. */
interface Branch<Value> {
  value: Value | undefined;
  readonly next: Map<string, Branch<Value>>[];
}

const styleOf = ({ level, bar }: Span): number => (level === undefined ? 0 : level === 'sub' ? 1 : 2) + (bar ? 3 : 0);

/** The same for a text of some height. A sheet asks thousands of times, so no key is put together. */
export function rememberedByText<Value>(make: (text: Rich, height: number) => Value): typeof make {
  const heights = new Map<number, Branch<Value>>();
  let size = 0;
  function branchAt<Key>(branches: Map<Key, Branch<Value>>, key: Key): Branch<Value> {
    let branch = branches.get(key);
    if (branch) return branch;
    branches.set(key, (branch = { value: undefined, next: [] }));
    if (++size % MOST_KEYS === 0) heights.clear();
    return branch;
  }
  return (text, height) => {
    let branch = branchAt(heights, height);
    for (const span of spansOf(text)) branch = branchAt((branch.next[styleOf(span)] ??= new Map()), span.text);
    return (branch.value ??= make(text, height));
  };
}
