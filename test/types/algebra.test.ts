import assert from 'node:assert/strict';
import { test } from 'node:test';
import { areIdentical } from '../../src/types/compare.ts';
import { sameType } from '../../src/types/equal.ts';
import { intersect, subtract } from '../../src/types/narrow.ts';
import { printType } from '../../src/types/print.ts';
import { contains, isSubtype } from '../../src/types/relations.ts';
import { falsyPart, truthOf, truthyPart } from '../../src/types/truthiness.ts';
import { atomsOf, intLiteral, stringLiteral, type Type } from '../../src/types/type.ts';
import { join, union, unionOf } from '../../src/types/union.ts';
import { generalise, widen } from '../../src/types/widen.ts';
import { classes, has, isTruthy, typeGenerator, VALUES, type Value } from './model.ts';

const ROUNDS = Number(process.env.ROUNDS ?? 1500);
const show = (type: Type) => printType(type, 'dump');

function forPairs(check: (a: Type, b: Type) => void) {
  const type = typeGenerator(1);
  for (let round = 0; round < ROUNDS; round++) check(type(), type());
}

/** The result may be wider than the exact answer, but must lose no value of it. */
function keeps(
  name: string,
  operate: (a: Type, b: Type) => Type,
  belongs: (inA: boolean, inB: boolean, value: Value) => boolean,
) {
  test(`${name} loses no value`, () =>
    forPairs((a, b) => {
      const result = operate(a, b);
      const lost = VALUES.find((value) => belongs(has(a, value), has(b, value), value) && !has(result, value));
      if (lost) assert.fail(`${name} of ${show(a)} and ${show(b)} is ${show(result)}, without ${JSON.stringify(lost)}`);
    }));
}

keeps('union', union, (inA, inB) => inA || inB);
keeps(
  'join',
  (a, b) => join(classes, a, b),
  (inA, inB) => inA || inB,
);
keeps('widen', widen, (inA, inB) => inA || inB);
keeps(
  'intersect',
  (a, b) => intersect(classes, a, b),
  (inA, inB) => inA && inB,
);
keeps(
  'subtract',
  (a, b) => subtract(classes, a, b),
  (inA, inB) => inA && !inB,
);
keeps(
  'narrowing and joining again',
  (a, b) => join(classes, intersect(classes, a, b), subtract(classes, a, b)),
  (inA) => inA,
);
keeps('generalise', generalise, (inA) => inA);
keeps('truthyPart', truthyPart, (inA, _, value) => inA && isTruthy(value));
keeps('falsyPart', falsyPart, (inA, _, value) => inA && !isTruthy(value));

test('yes and no are never wrong', () =>
  forPairs((a, b) => {
    const values = VALUES.filter((value) => has(a, value));
    const pair = `${show(a)} and ${show(b)}`;
    const answer = isSubtype(classes, a, b);
    if (answer !== 'maybe')
      assert.ok(
        values.every((value) => has(b, value) === (answer === 'yes')),
        `${answer} for ${pair}`,
      );
    if (areIdentical(classes, a, b) === false) assert.ok(!values.some((value) => has(b, value)), pair);
    const truth = truthOf(a);
    if (truth !== undefined)
      assert.ok(
        values.every((value) => isTruthy(value) === truth),
        show(a),
      );
  }));

test('a type contains itself, and a union with itself is the same type', () =>
  forPairs((a) => {
    const copy = structuredClone(a);
    assert.ok(sameType(a, copy) && contains(classes, a, a), show(a));
    assert.equal(union(a, a), a);
  }));

test('a union of thousands of literals stays small', () => {
  const literals = Array.from({ length: 5000 }, (_, index) => [intLiteral(index * 2), stringLiteral(`k${index}`)]);
  const all = unionOf(literals.flat());
  assert.ok(atomsOf(all).length <= 130);
  assert.ok(contains(classes, all, intLiteral(9998)) && contains(classes, all, stringLiteral('k0')));
});
