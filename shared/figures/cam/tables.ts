import { quantityTable, valueRow } from '../../drafting/quantities';
import type { Row, Table } from '../../drafting/table';
import { norm } from '../../geometry/vec';
import { camSymbols, camTerms as names, liftNotation } from '../../messages/cam/terms';
import type { CamPosition, CamResults } from '../../results/cam';
import { rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import type { UnitId } from '../../units/units';

export function positionTable(cam: CamResults, t: Translator): Table {
  const { letter, unit, analogUnit } = liftNotation(cam);
  const column = (symbol: string, of: (at: CamPosition) => number, own?: UnitId, digits?: number): Row =>
    valueRow(t, symbol, cam.positions.map(of), own, digits);
  const columns = [
    [t(names.position()), ...cam.positions.map((_, number) => String(number))],
    column('φ', (at) => at.angle, 'deg', 5),
    column(letter, (at) => at.displacement, unit),
    column(`${letter}′`, (at) => at.velocityAnalog, analogUnit, 3),
    column(`${letter}″`, (at) => at.accelerationAnalog, analogUnit, 3),
    cam.follower === 'flat'
      ? column('ρ', (at) => at.curvatureRadius ?? 0, 'mm', 3)
      : column('ϑ', (at) => at.pressureAngle, 'deg', 3),
    column('R', (at) => norm(at.profile), 'mm'),
  ];
  const [header = [], ...rows] = columns[0]?.map((_, row) => columns.map((column) => column[row] ?? '')) ?? [];
  return { header, rows };
}

export function dimensionTable(cam: CamResults, t: Translator): Table {
  const steepest = cam.closure === 'spring' ? names.maxPressureOnRise() : names.maxPressure();
  return quantityTable(t, [
    cam.arm === undefined ? [names.stroke(), 'h', cam.travel, 'mm'] : [names.swing(), rich`ψ_[max]`, cam.travel, 'deg'],
    [names.arm(), 'l', cam.arm, 'mm'],
    [names.centreDistance(), 'a', cam.centreDistance, 'mm'],
    [names.offset(), 'e', cam.offset, 'mm'],
    [names.leastBaseRadius(), rich`r_[0 min]`, cam.leastBaseRadius, 'mm'],
    [names.baseRadius(), rich`r_[0]`, cam.baseRadius, 'mm'],
    [names.minCurvature(), rich`ρ_[min]`, cam.minCurvatureRadius, 'mm'],
    [names.roller(), camSymbols.roller(), cam.roller, 'mm'],
    [names.faceWidth(), 'b', cam.faceWidth, 'mm'],
    [names.faceDiameter(), 'd', cam.faceDiameter, 'mm'],
    [steepest, rich`ϑ_[max]`, cam.follower === 'flat' ? undefined : cam.maxPressureAngle, 'deg'],
  ]);
}
