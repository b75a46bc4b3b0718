import { expect, it } from 'vitest';
import { solve } from '#main/solvers/solve';
import { buildSheets, sectionsFor } from '#shared/sheets/build';
import { subjectsOf } from '#shared/sheets/subjects';
import { caseData, CASES, solved } from '#test/support/cases';

const compressor = caseData('compressor');
const VARIED = {
  'true motion and friction': {
    ...compressor,
    forces: { positions: [1], motion: true, friction: { pinDiameter: '30 mm' } },
  },
  'a view moved to another subject': { ...compressor, layout: { 'gears.mesh': { sheet: 'cam' } } },
};

// The app shows the sheet in sight from these sections alone, and keeps it when the others arrive.
it.each([...CASES.map((name) => [name, caseData(name)]), ...Object.entries(VARIED)])(
  'builds each subject of %s from the sections that it names, as from all',
  (_, data) => {
    const { project, results } = solved(data);
    for (const { id } of subjectsOf(project)) {
      const few = solve(project, { only: sectionsFor(id, project) });
      const same =
        JSON.stringify(buildSheets(project, few, [id])) === JSON.stringify(buildSheets(project, results, [id]));
      expect(same, id).toBe(true);
    }
  },
);

it('gives with a memory of earlier layouts the sheets that it gives afresh, and keeps the unchanged views', () => {
  const { linkage } = compressor;
  const edited = [
    compressor,
    { ...compressor, linkage: { ...linkage, driver: { ...linkage.driver, speed: '1450 rpm' } } },
    { ...compressor, layout: { 'kinematics.positions': { labels: { heading: { hidden: true } } } } },
    { ...compressor, language: 'en' },
    { ...compressor, linkage: { ...linkage, links: { ...linkage.links, 1: { points: { O: 0, A: 0.0851 } } } } },
  ].map(solved);
  const memory = new Map();
  const plans = edited.map(({ project, results }) => {
    const sheets = buildSheets(project, results, ['kinematics', 'forces'], {}, memory);
    expect(JSON.stringify(sheets) === JSON.stringify(buildSheets(project, results, ['kinematics', 'forces']))).toBe(
      true,
    );
    return sheets[0].views.find(({ id }) => id === 'kinematics.positions').shapes;
  });
  expect(plans.slice(1).map((shapes, index) => shapes === plans[index])).toEqual([true, false, false, false]);
});
