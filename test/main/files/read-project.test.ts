import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { decodeText } from '#main/files/decode';
import { languageOfText, readProject, tidyText } from '#main/files/read-project';
import { ProjectError } from '#shared/results/problem';
import { translator } from '#shared/text/translator';
import { CASES, caseText } from '#test/support/cases';

const english = translator('en');
const compressor = caseText('compressor');
const projectOf = (source: string | Uint8Array) =>
  readProject(typeof source === 'string' ? source : decodeText(source)).project;
const worded = ({ place, message }) => `${place.line}:${place.column} ${english.plain(message)}`;

/** Each refusal as `line:column message`. */
function refusals(source: string | Uint8Array) {
  try {
    projectOf(source);
    return [];
  } catch (error) {
    if (error instanceof ProjectError) return error.problems.map(worded);
    throw error;
  }
}

function changed(from: string | RegExp, to: string) {
  const text = compressor.replace(from, to);
  if (text === compressor) throw new Error(`The example has no ${from}`);
  return text;
}

const CYRILLIC = { A: 'А', B: 'В', C: 'С', O: 'О', E: 'Е' };
const upperKeys = (text: string) =>
  text.replaceAll(/\b[a-z][A-Za-z]+(?=:)/g, (key) => (key === 'axis' ? key : key.toUpperCase()));

describe('a project as people save it', () => {
  const SAVED = {
    'UTF-8 with a BOM': (text) => iconv.encode(text, 'utf8', { addBOM: true }),
    'UTF-16 LE': (text) => iconv.encode(text, 'utf16le', { addBOM: true }),
    'UTF-16 BE': (text) => iconv.encode(text, 'utf16be', { addBOM: true }),
    'UTF-16 LE without a BOM': (text) => iconv.encode(text, 'utf16le'),
    'UTF-16 BE without a BOM': (text) => iconv.encode(text, 'utf16be'),
    'CR LF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
    'Ctrl+Z at the end': (text) => Buffer.from(`${text}\u001A`),
    'non-breaking spaces': (text) => text.replaceAll(' ', '\u00A0'),
    'decomposed letters': (text) => text.normalize('NFD'),
    'the minus sign': (text) => text.replaceAll(/(?<=[ [])-(?=\d)/g, '−'),
    'decimal commas in block style': (text) => stringify(parse(text)).replaceAll(/(?<= -?\d+)\.(?=\d+( \S+)?$)/gm, ','),
    'a fenced block of code': (text) => `\`\`\`yaml\n${text}\`\`\`\n`,
    'minified JSON': (text) => JSON.stringify(parse(text)),
    'JSON with tabs': (text) => JSON.stringify(parse(text), null, '\t'),
  };

  it.each(Object.entries(SAVED))('reads the same from %s', (_, save) => {
    for (const text of CASES.map(caseText)) expect(projectOf(save(text))).toEqual(projectOf(text));
  });

  it.each(['compressor', 'conveyor', 'rotator'].map(caseText))('reads the same from Windows-1251 (%#)', (text) => {
    expect(projectOf(iconv.encode(text, 'win1251'))).toEqual(projectOf(text));
  });

  it.each([
    ['keys in capitals', upperKeys(compressor)],
    ['options in capitals', changed('follower: roller', 'follower: Roller')],
    ['Cyrillic for one use of a point', changed('{ A: 0, B: 0.34', '{ А: 0, В: 0.34')],
    ['Cyrillic for every point', compressor.replaceAll(/\b[ABCOE]\b/g, (name) => CYRILLIC[name])],
    ['a Cyrillic letter in a key', changed('centre', 'сentre')],
    ['Russian units', changed('rpm', 'об/мин').replaceAll('MPa', 'МПа').replaceAll('mm', 'мм')],
    ['Ukrainian units', changed('1500 rpm', '1 500 об/хв').replace('lengthUnit: m\n', 'lengthUnit: м\n')],
    ['a quoted decimal comma', changed('A: 0.085 }', "A: '0,085' }")],
    ['curled quotes', changed('1500 rpm', '«1500 rpm»')],
    ['a fraction', changed('delta: 0.05', 'delta: 1/20')],
    ['an alias', changed(/(bore: )(90 mm)([^]*bore: )90 mm/, '$1&bore $2$3*bore')],
    ['an empty optional key', `${compressor}paper:\n---\n`],
  ])('reads the same with %s', (_, text) => expect(projectOf(text)).toEqual(projectOf(compressor)));

  it('keeps text that looks like a number as it is written', () => {
    const { titleBlock } = projectOf('format: 1\ntitleBlock: { designation: 01.10, group: 1e3, date: 2026-05-01 }');
    expect(titleBlock).toEqual({ designation: '01.10', group: '1e3', date: '2026-05-01' });
  });

  it('keeps line breaks in text, and drops other control characters', () => {
    expect(projectOf(String.raw`{ "format": 1, "title": "a\tb\nc\u0000" }`).title).toBe('a b\nc');
  });

  it('warns of two points whose names differ only in case', () => {
    expect(readProject(changed('{ A: 0, B: 0.34', '{ a: 0, B: 0.34')).warnings.map(worded)).toEqual([
      expect.stringMatching(/^14:\d+ “a” and “A” are two points/),
    ]);
  });

  it('respells keys and names for editing, and nothing else', () => {
    expect(tidyText(upperKeys(changed('{ A: 0, B: 0.34', '{ А: 0, В: 0.34')).replace('PROJECT:', 'project:'))).toBe(
      compressor,
    );
    expect(tidyText('format: [')).toBe('format: [');
  });

  it('tells the language of a file that cannot be parsed', () => {
    expect(['# language: en\nLanguage: UK\n[', '{"format":1,"language":"en"', '['].map(languageOfText)).toEqual([
      'uk',
      'en',
      'ru',
    ]);
  });
});

describe('a project that is ambiguous or wrong', () => {
  it.each([
    ['A: [0, 0.085]', 'A: [0,085, 0]', /^18:15 .*0,085 reads as two; write 0\.085/],
    ['A: [0, 0.085]', 'A: [0,085]', /^18:15 .*write 0\.085/],
    ['A: [0, 0.085]', 'A: [0,1; 0,2]', /^18:15 .*write 0\.1,/],
    ['A: 0.085 }', 'A: 0,085 }', /^13:29 .*write 0\.085/],
    ['A: 0.085 }', 'A: “0,085” }', /^13:29 .* 0,085 reads as two; write 0\.085,/],
    ['    - { link: 3', '    – { link: 3', /^23:5 .*long dash/],
    ['back: 3.6 MPa', 'back: 3,6 MPa', /^23:\d+ .*write 3\.6 MPa/],
    ['forward: -0.36 MPa', 'forward: [[0, 1 MPa], [0,5, 2 MPa]]', /^23:\d+ .*write 0\.5/],
    ['forward: -0.36 MPa', 'forward: [[0, 1 MPa], [1, 2]]', /^23:\d+ 2 has no unit; add one of: Pa, kPa, MPa/],
    ['module: 4 mm', 'module: 4', /^43:21 the length 4 has no unit.*lengthUnit/],
    ['1500 rpm', '1500', /^19:29 1500 has no unit; add one of: rad\/s, rpm/],
    ['1500 rpm', '25 1/s', /^19:29 “1\/s” is not a unit of this quantity/],
    ['delta: 0.05', 'delta: .inf', /^26:20 “\.inf” is not a number/],
    ['positions: 12', 'positions: 0x0C', /^21:14 /],
    ['mass: 6.2', 'mas: 6.2', /^14:\d+ there is no key “mas” here; did you mean “mass”\?$/],
    ['bore: 90', 'boer: 90', /^23:\d+ .*did you mean “bore”/],
    ['gearPair', 'gear_pair', /^43:1 .*did you mean “gearPair”/],
    ['  stroke: 38', '  stroke: 38\n  Stroke: 40', /^33:3 the key “stroke” is already given on line 32/],
    ['{ B: 0 }', '{ B: 0, В: 1 }', /^15:\d+ the key “B” is already given on line 15/],
    ['  roller: 9', 'roller: 9', /^41:1 the key “roller” belongs in “cam”/],
    ['  output: 3', '  output: 3\n  flywheel: { delta: 0.1 }', /^21:3 the key “flywheel” belongs one level out/],
    ['speed: 1500 rpm, ', '', /^19:3 “speed” is missing/],
    ['law: cosine', 'law: cosin', /^35:\d+ “cosin” is not an option; did you mean “cosine”/],
    ['start: 90', 'start: top', /^19:\d+ expected a number, or one of min, max$/],
    ['start: 90', 'start: 90 kg', /^19:\d+ “kg” is not a unit/],
    ['A: 0.085 }', 'A: { distance: 0.085 } }', /^13:\d+ “angle” is missing/],
    ['A: 0.085 }', 'A: [0.085, x] }', /^13:37 “x” is not a number/],
    ['A: 0.085 }', 'A: [1, 2, 3] }', /^13:29 expected two values/],
    ['A: 0.085 }', 'A:0.085 }', /^13:26 .*“A: 0\.085”/],
    ['A: 0.085 }', 'constructor: 0.085 }', /^13:26 “constructor” cannot be used as a name/],
    ['    5: {', '    five: {', /^17:5 “five” is not a number/],
    ['    5: {', '    0: {', /^17:5 must be at least 1/],
    ['  stroke: 38', '\tstroke: 38', /^32:1 .*tab/],
    ['  stroke: 38', '  stroke:38', /^32:3 .*“stroke: 38”/],
    ['  stroke: 38', ' stroke: 38', /^32:\d .*indentation/],
    ['O: [0, 0] }', 'O: [0, 0 }', /^10:18 this \[ is never closed/],
    ['inertia: 0.0205 }', 'inertia: 0.0205', /^13:8 this \{ is never closed/],
    ['title: ', 'title: "', /^3:8 this " is never closed/],
    ['title: ', 'title: Тема: ', /^3:8 .*in quotes/],
    ['ТММ.01.00.000', 'ТММ, лист 1', /^5:\d+ .*text that holds a comma/],
    ['format: 1', 'format: 2\nnovelty: 1', /^2:9 the file has format 2.*newer Kulisa/],
    ['format: 1', '', /^1:1 .*“format: 1” is missing/],
    ['\ncam:', '\n---\ncam:', /^29:1 a second document/],
  ])('%s → %s', (from, to, expected) => expect(refusals(changed(from, to))).toEqual([expect.stringMatching(expected)]));

  it('does not guess whether 1,500 is English', () => {
    const text = 'format: 1\nlanguage: en\nflywheel:\n  delta: 1,500';
    expect(refusals(text)).toEqual(['4:10 1,500 can be read two ways; write 1500 or 1.500']);
  });

  it.each(['cp866', 'koi8-r'])('refuses %s rather than misread the title', (encoding) => {
    expect(refusals(iconv.encode(compressor, encoding))).toEqual([
      expect.stringMatching(/^3:\d+ .*save the file as UTF-8/),
    ]);
  });

  it('refuses what is not text', () => {
    expect(refusals(Buffer.from('PK\u0003\u0004'))).toEqual([expect.stringContaining('not a text file')]);
  });
});

describe('an implausible value', () => {
  const warnings = (text: string) => readProject(text).warnings.map(worded);

  it('is warned of once', () => {
    expect(warnings(changed('1500 rpm', "'1,500 rpm'"))).toEqual([
      expect.stringMatching(/1\.5.rpm is unusually small/),
    ]);
    expect(warnings(changed('A: 0.085 }', 'A: 85 }'))).toEqual([
      expect.stringMatching(/^13:29 85.m is unusually great/),
    ]);
    expect(warnings(changed('lengthUnit: m\n', 'lengthUnit: mm\n'))).toEqual([
      expect.stringMatching(/^13:29 0\.085.mm is unusually small/),
    ]);
  });

  it.each(CASES)('is not found in %s', (name) => expect(warnings(caseText(name))).toEqual([]));
});

describe('a project past a limit', () => {
  const repeated = (count: number, item: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => item(index)).join(', ');
  const aliases = repeated(12, (level) => `&a${level} [${repeated(9, () => (level ? `*a${level - 1}` : 'x'))}]`);
  const table = (rows: number) =>
    changed('forward: -0.36 MPa', `forward: [${repeated(rows, (row) => `[${row / rows}, 1 MPa]`)}]`);

  it.each([
    ['size', Buffer.from(compressor + '#'.repeat(2 ** 21)), '2 MB'],
    ['nesting', `format: 1\na: ${'['.repeat(32)}${']'.repeat(32)}`, 'limit of 32'],
    ['nesting without end', `format: 1\na: ${'['.repeat(1e6)}`, 'limit of 32'],
    ['nesting in block style', `format: 1\na:\n${'- '.repeat(1e5)}x`, 'limit of 32'],
    ['aliases', `format: 1\na: [${aliases}]`, 'limit of 100000'],
    ['an alias in its own anchor', 'format: 1\na: &a [*a]', '*a refers to nothing'],
    [
      'links',
      changed(/ {2}links:[^]*?(?= {2}near)/, `  links: { ${repeated(65, (index) => `${index + 1}: {}`)} }\n`),
      '64',
    ],
    ['positions', changed('positions: 12', 'positions: 361'), '360'],
    ['rows', table(10_001), '10000'],
    ['teeth', changed('[23, 31]', '[23, 1001]'), '1000'],
    ['blocks', 'format: 1\nfaultModel: { blocks: 1001, feeds: {} }', '1000'],
  ])('is refused for its %s', (_, source, limit) => expect(refusals(source)).toEqual([expect.stringContaining(limit)]));

  // Reading the whole of such a file would take seconds.
  it.each([
    ['links', `format: 1\nLinkage:\n  "links": { ${repeated(300, (link) => `${link}: {}`)} }`, 64],
    ['blocks', `format: 1\nfaultModel:\n  feeds: { ${repeated(1100, (block) => `${block}: []`)} }`, 1000],
  ])('is refused for its %s before the rest is parsed', (_, source, limit) =>
    expect(refusals(`${source}\nbroken: [`)).toEqual([expect.stringMatching(`^3:.* the limit is ${limit}$`)]),
  );

  it('is read at the limit', () => expect(projectOf(table(10_000)).linkage.loads[0].forward).toHaveLength(10_000));
});
