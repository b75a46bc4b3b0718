/** `steps + 1` numbers from `from` to `to`, both exactly. */
export function evenSteps(from: number, to: number, steps: number): number[] {
  const values: number[] = [];
  for (let index = 0; index < steps; index++) values.push(from + ((to - from) * index) / steps);
  values.push(to);
  return values;
}

export const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

/** Each item with the one after it. */
export const neighbours = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.slice(1).map((item, index) => [items[index] as Item, item]);

export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
