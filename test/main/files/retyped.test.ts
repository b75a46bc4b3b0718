import fc from 'fast-check';
import { expect, test } from 'vitest';
import { retypedTree } from '#main/files/reading/retyped';
import { treeOf } from '#main/files/reading/tree';
import { caseText } from '#test/support/cases';

const ODD = `a: &one [1, { b: 2 mm, 3: 4 }, c: 5, 6,7]
d: *one
e: 8
  9
f: "10"
g: |
  11
h:
- 12 # 13
- {"i":14}
? 15
j:
k: 16`;

const retyped = (before, after) => retypedTree({ text: before, root: treeOf(before) }, after);

test.each(['1550 rpm', '1 rpm', '25 об/с', '-157.5 rad/s', '1500'])('typing %s needs no parsing', (speed) => {
  const before = caseText('compressor');
  const after = before.replace('1500 rpm', speed);
  expect(retyped(before, after)).toEqual(treeOf(after));
});

test.each([caseText('shaper'), ODD, 'a: !!int 12\nb: 3'])(
  'a retyped tree is the one that parsing gives (%#)',
  (text) => {
    const digits = [...text.matchAll(/\d/g)].map(({ index }) => index);
    const typed = fc.string({ unit: fc.constantFrom(...'0123456789.. m-,:#]\n"'), maxLength: 3 });
    const before = { text, root: treeOf(text) };
    let shortcuts = 0;
    fc.assert(
      fc.property(fc.constantFrom(...digits), fc.nat(1), fc.nat(2), typed, (digit, past, removed, inserted) => {
        const after = text.slice(0, digit + past) + inserted + text.slice(digit + past + removed);
        const tree = retypedTree(before, after);
        if (!tree) return;
        shortcuts += 1;
        expect(tree).toEqual(treeOf(after));
      }),
      { numRuns: 600 },
    );
    expect(shortcuts > 20).toBe(!text.includes('!'));
  },
);
