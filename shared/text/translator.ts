import { createInstance } from 'i18next';
import { inUnit, UNITS, type UnitId } from '../units/units';
import type { Language } from './language';
import type { Message, Param } from './message';
import { formatFixed, formatNumber } from './numbers';
import { parseMarkup, plain, toMarkup, type Span } from './rich';

export interface Translator {
  (message: Message): Span[];
  readonly language: Language;
  plain(message: Message): string;
  /** To significant digits, 4 by default. */
  number(value: number, digits?: number): string;
  fixed(value: number, decimals: number): string;
  unit(unit: UnitId): string;
  /** An SI value in the unit, with the unit's symbol. */
  amount(si: number, unit: UnitId, digits?: number): string;
}

const i18n = createInstance();
void i18n.init({ initAsync: false, resources: {}, interpolation: { escapeValue: false } });

/** A backslash before each brace keeps a user's `{{text}}` from being taken for a placeholder. */
const inert = (markup: string): string => markup.replaceAll('{', '\\{');

export function translator(language: Language): Translator {
  const number = (value: number, digits = 4): string => formatNumber(value, digits, language);
  const unit = (id: UnitId): string => UNITS[id].symbol[language];
  const amount = (si: number, id: UnitId, digits?: number): string =>
    `${number(inUnit(si, id), digits)}${id === 'deg' ? '' : ' '}${unit(id)}`;

  function markupOf(param: Param): string {
    if (typeof param === 'number') return number(param);
    if (typeof param === 'string' || 'length' in param) return inert(toMarkup(param));
    if ('unit' in param) return amount(param.value, param.unit, param.digits);
    if ('items' in param) {
      const items = param.items.map(markupOf);
      return items.join(items.some((item) => item.includes(',')) ? '; ' : ', ');
    }
    const params = Object.entries(param.params);
    if (params.length === 0) return param.phrase[language];
    const values = Object.fromEntries(params.map(([name, value]) => [name, markupOf(value)]));
    return i18n.services.interpolator.interpolate(param.phrase[language], values, language, {});
  }

  const translate = (message: Message): Span[] => parseMarkup(markupOf(message));
  return Object.assign(translate, {
    language,
    plain: (message: Message) => plain(translate(message)),
    number,
    fixed: (value: number, decimals: number) => formatFixed(value, decimals, language),
    unit,
    amount,
  });
}
