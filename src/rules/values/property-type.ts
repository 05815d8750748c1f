import { hasDeclaredType } from '../../flow/symbols/members.ts';
import { only } from '../members/member-use.ts';
import type { Rule } from '../rule.ts';
import { gradeByCertainty, isCertainReceiver } from '../support/certainty.ts';
import { declaredAt, symbolName } from '../support/describe.ts';
import { findMismatch } from '../support/mismatch.ts';

export const propertyType: Rule = {
  code: 'php/property-type',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation: 'An assigned value does not fit the type of the property. The levels are those of `php/argument-type`.',
  bad: 'class Cart { public array $items = []; }\n$cart = new Cart();\n$cart->items = null;',
  good: 'class Cart { public array $items = []; }\n$cart = new Cart();\n$cart->items = [];',
  visit: {
    assign({ target: fetch, value, byRef }, context) {
      if (byRef || (fetch.kind !== 'propertyFetch' && fetch.kind !== 'staticPropertyFetch')) return;
      const target = only(context.flow.propertyOf(fetch));
      const member = target?.member;
      // A set hook may take more than the property holds.
      if (!member || member.symbol.hooks?.includes('set') || !hasDeclaredType(context.codebase, member)) return;
      const coercion = { strictTypes: context.tree.strictTypes };
      const mismatch = findMismatch(context, value, { native: target.nativeType, declared: target.type, coercion });
      if (!mismatch) return;
      const { given, expected, advice, level } = mismatch;
      const grade = gradeByCertainty(
        context,
        isCertainReceiver(context, fetch.kind === 'propertyFetch' ? fetch.object : fetch.class),
      );
      const message = `Cannot assign ${given} to ${expected} ${symbolName(member.symbol)}${advice}`;
      context.report(value, message, { ...grade, level, related: declaredAt(member) });
    },
  },
};
