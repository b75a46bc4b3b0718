import { gearPairChecks as words } from '#shared/messages/gear-pair/checks';
import { amount, listing } from '#shared/text/message';
import type { Report } from '../solver';
import { MODULES } from '../standard-sizes';

export function warnOfModule(section: string, module: number, report: Report): void {
  if (MODULES.some((standard) => Math.abs(standard / module - 1) < 1e-9)) return;
  const nearest = [MODULES.findLast((each) => each < module), MODULES.find((each) => each > module)];
  const choices = listing(nearest.flatMap((each) => (each ? [amount(each, 'mm')] : [])));
  report.warn({ path: [section, 'module'], message: words.oddModule({ module: amount(module, 'mm'), choices }) });
}
