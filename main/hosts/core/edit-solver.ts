import { randomUUID } from 'node:crypto';
import type { Request } from '#shared/api';
import type { PackedSection, PackedSolution } from '#shared/packed-solution';
import { readProject, type ReadProject } from '../../files/read-project';
import { solveRead } from '../../files/solve-text';
import type { LastRuns } from '../../solvers/solve';

/** Solves one text after another. It solves only the sections that an edit touched, and sends only those. */
export class EditSolver {
  private readonly lastRuns: LastRuns = new Map();
  private readonly stamps = new WeakMap<object, string>();
  private last?: { readonly text: string; readonly read: ReadProject };

  solve({ text, held = [], only }: Request<'solve'>): PackedSolution {
    if (this.last?.text !== text) this.last = { text, read: readProject(text, this.last?.read) };
    const { project, results } = solveRead(this.last.read, { lastRuns: this.lastRuns, only });
    const { checks, warnings, ...sections } = results;
    const pack = ([key, section]: [string, object]): PackedSection => {
      const stamp = this.stamps.get(section) ?? randomUUID();
      this.stamps.set(section, stamp);
      return held.includes(stamp) ? { key, stamp } : { key, stamp, json: JSON.stringify(section) };
    };
    const present = Object.entries(sections).filter(([, section]) => section !== undefined);
    return { project, checks, warnings, sections: present.map(pack) };
  }
}
