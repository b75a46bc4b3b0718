import { fileMessages } from '#shared/messages/files';
import { pathToNonFinite } from '#shared/numerics/finite';
import type { Check } from '#shared/results/check';
import { ProjectError, type Problem } from '#shared/results/problem';
import type { Results } from '#shared/results/results';
import type { Project } from '#shared/schema/project';
import type { Solver } from './solver';

/** All that one solver read and gave. */
export interface Run {
  /** By key of the project, as JSON: the order of points and links matters too. */
  readonly inputs: ReadonlyMap<PropertyKey, string>;
  readonly sections: Partial<Results>;
  readonly checks: readonly Check[];
  readonly warnings: readonly Problem[];
}

const inputOf = (project: Project, key: PropertyKey): string => JSON.stringify(Reflect.get(project, key));

/** Whether the solver would read the same from this project, and so give the same. */
export const stillHolds = ({ inputs }: Run, project: Project): boolean =>
  [...inputs].every(([key, input]) => inputOf(project, key) === input);

/** Its numbers are all finite, or it throws a `ProjectError`. */
export function runSolver(solver: Solver, project: Project): Run {
  const inputs = new Map<PropertyKey, string>();
  const checks: Check[] = [];
  const warnings: Problem[] = [];
  const watched = new Proxy(project, {
    get(target, key): unknown {
      if (!inputs.has(key)) inputs.set(key, inputOf(target, key));
      return Reflect.get(target, key);
    },
  });
  const sections = solver(watched, { check: (check) => checks.push(check), warn: (problem) => warnings.push(problem) });
  const path = pathToNonFinite(sections);
  if (path)
    throw new ProjectError({ path: path.slice(0, 1), message: fileMessages.notFinite({ key: path.join('.') }) });
  return { inputs, sections, checks, warnings };
}
