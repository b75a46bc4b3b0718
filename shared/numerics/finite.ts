/** The keys that lead to the first NaN or infinity in plain data, if it has one. */
export function pathToNonFinite(value: unknown): string[] | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : [];
  if (typeof value !== 'object' || value === null) return undefined;
  const items: readonly unknown[] = Array.isArray(value) ? value : Object.values(value);
  for (let index = 0; index < items.length; index += 1) {
    const inner = pathToNonFinite(items[index]);
    if (inner) return [Object.keys(value)[index] ?? '', ...inner];
  }
  return undefined;
}
