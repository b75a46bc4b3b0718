import { MOST_BYTES } from '#shared/limits';
import { inputMessages } from '#shared/messages/input';
import { ProjectError, type Problem } from '#shared/results/problem';
import { fieldOf } from '#shared/schema/field';
import { FORMAT_VERSION, projectSchema, type Project } from '#shared/schema/project';
import { LANGUAGES, type Language } from '#shared/text/language';
import { spelledAs } from '#shared/text/spelling';
import { plainText, tooLarge } from './decode';
import { problemsOfIssues } from './reading/issues';
import { faultAt, type Places } from './reading/places';
import { MOST_PROBLEMS, Reader } from './reading/reader';
import { retypedTree, type ParsedText } from './reading/retyped';
import { treeOf, type Node } from './reading/tree';

export interface ReadProject {
  readonly project: Project;
  readonly warnings: readonly Problem[];
  /** Adds the line and column of the problem's key. */
  readonly locate: Places['locate'];
  readonly parsed: ParsedText;
}

/** The project's language as far as it can be told without parsing, so that even a broken file is answered in it. */
export function languageOfText(text: string): Language {
  const [, code = ''] = /^[^#\n]{0,200}?\blanguage["']?\s{0,9}:\s{0,9}["']?(\p{L}+)/imu.exec(text) ?? [];
  return spelledAs(code, LANGUAGES) ?? 'ru';
}

/** First, since a newer file may have keys that this version would call misspelt. */
function checkFormat(text: string, root: Node): void {
  const entries = root.kind === 'keys' ? root.entries : [];
  const given = entries.find(({ key }) => spelledAs(key.text, ['format']))?.value;
  if (!given) throw faultAt(text, 0, inputMessages.noFormat({ format: FORMAT_VERSION }));
  if (given.kind === 'scalar' && Number(given.text) > FORMAT_VERSION)
    throw faultAt(text, given.start, inputMessages.newerFormat({ given: given.text, format: FORMAT_VERSION }));
}

function walk(source: string, before?: ParsedText): ParsedText & { reader: Reader; data: unknown } {
  if (source.length > MOST_BYTES) throw tooLarge();
  const text = plainText(source);
  const root = (before && retypedTree(before, text)) ?? treeOf(text);
  checkFormat(text, root);
  const reader = new Reader(text, languageOfText(text));
  return { text, root, reader, data: reader.read(root, fieldOf(projectSchema), { path: [] }) };
}

function refuse(problems: readonly Problem[]): never {
  const inOrder = problems.toSorted((a, b) => (a.place?.line ?? 0) - (b.place?.line ?? 0));
  throw new ProjectError(...inOrder);
}

/**
 * The one point of entry for a project's text. Throws a `ProjectError` whose problems all have their places. Given the
 * reading of the text `before` an edit, it gives the same sooner.
 */
export function readProject(source: string, before?: ReadProject): ReadProject {
  const { reader, data, ...parsed } = walk(source, before?.parsed);
  if (reader.problems.length > 0) refuse(reader.problems);
  const { locate } = reader.places;
  const checked = projectSchema.safeParse(data);
  if (!checked.success) refuse(problemsOfIssues(checked.error.issues.slice(0, MOST_PROBLEMS)).map(locate));
  return { project: checked.data, warnings: [...reader.warnings.values()].map(locate), locate, parsed };
}

/**
 * The same project with its keys, names and options in their usual spelling, and all else as it was written.
 * Whatever edits the text by key needs this first. A text that cannot be read comes back unchanged.
 */
export function tidyText(source: string): string {
  try {
    const { text, reader } = walk(source);
    const changes = [...reader.respellings].sort(([a], [b]) => a.start - b.start);
    const pieces = changes.map(
      ([{ start }, spelling], index) => text.slice(changes[index - 1]?.[0].end ?? 0, start) + spelling,
    );
    return pieces.join('') + text.slice(changes.at(-1)?.[0].end ?? 0);
  } catch (error) {
    if (error instanceof ProjectError) return source;
    throw error;
  }
}
