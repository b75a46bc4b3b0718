import { gearSheet as words } from '../../messages/gear-pair/sheet';
import type { Message } from '../../text/message';
import type { Rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import { inUnit } from '../../units/units';
import type { DrawnWheel } from './mesh-layout';

/** The number on a dimension line, to hundredths. */
export const millimetres = (length: number, t: Translator): string =>
  t.number(Number(inUnit(length, 'mm').toFixed(2)), 7);

export const ofWheel = (what: Message, { index }: DrawnWheel, t: Translator): Rich =>
  t(words.ofWheel({ what, wheel: index + 1 }));
