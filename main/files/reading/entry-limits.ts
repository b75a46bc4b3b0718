import { CST } from 'yaml';
import { childField } from '#shared/editing/fields';
import { LIMITS } from '#shared/limits';
import { inputMessages } from '#shared/messages/input';
import { ProjectError, type KeyPath } from '#shared/results/problem';
import { fieldOf, type Field } from '#shared/schema/field';
import { projectSchema } from '#shared/schema/project';
import { spelledAs } from '#shared/text/spelling';
import { placeAt } from './places';

/** A shorter collection is quickly parsed, and is left to the `Reader`. */
const CHECKED_FROM = 200;
/** The parser counts what follows the last entry as one or two more. */
const TRAILING = 2;

const formsOf = (field: Field): readonly Field[] =>
  field.control === 'either' ? field.forms.flatMap(formsOf) : [field];

function formsUnder(field: Field, key: string | number): readonly Field[] {
  const usual = field.control === 'group' ? spelledAs(String(key), Object.keys(field.fields)) : undefined;
  const inner = childField(field, usual ?? key);
  return inner ? formsOf(inner) : [];
}

/** The most entries that any form of the key takes. */
function mostAt(path: KeyPath): number {
  let forms = [fieldOf(projectSchema)];
  for (const key of path) forms = forms.flatMap((form) => formsUnder(form, key));
  const limits = forms.flatMap((form) => ('most' in form ? [form.most] : []));
  return limits.length > 0 ? Math.max(...limits) : LIMITS.rows;
}

/** The key or index of the entry that is being parsed. */
function openKey({ items }: CST.BlockMap | CST.BlockSequence | CST.FlowCollection): string | number {
  const key = items.at(-1)?.key;
  return CST.isScalar(key) ? (CST.resolveAsScalar(key, false, () => undefined)?.value ?? '') : items.length - 1;
}

/** Gives a check of the parser's stack, which refuses a list or a map as soon as it has too many entries. */
export function entryLimiter(text: string): (stack: readonly CST.Token[]) => void {
  const limits = new Map<CST.Token, number>();
  return (stack) => {
    const open = stack.findLast(CST.isCollection);
    if (!open || open.items.length < CHECKED_FROM) return;
    const path = (): KeyPath => stack.filter(CST.isCollection).slice(0, -1).map(openKey);
    const limit = limits.get(open) ?? mostAt(path());
    limits.set(open, limit);
    if (open.items.length > limit + TRAILING)
      throw new ProjectError({
        path: path(),
        message: inputMessages.tooMany({ limit }),
        place: placeAt(text, open.offset),
      });
  };
}
