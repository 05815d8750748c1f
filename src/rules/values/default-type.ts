import { resolveType } from '../../flow/symbols/resolve-type.ts';
import { hintToTypeNode } from '../../phpdoc/hint.ts';
import type { Expr, TypeHint } from '../../syntax/tree.ts';
import { accepts } from '../../types/accepts.ts';
import { ARRAY, boolLiteral, FLOAT, INT, NULL, STRING, type Type } from '../../types/type.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { typeName } from '../support/describe.ts';

export const defaultType: Rule = {
  code: 'php/default-type',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    'The default of a parameter or property, or the value of a typed constant or an enum case, does not fit its type. PHP converts nothing here but an `int` to a `float`, and refuses to compile the file.',
  bad: 'class User {\n  public string $name = null;\n}',
  good: 'class User {\n  public ?string $name = null;\n}',
  visit: {
    parameter({ type, default: value, promoted }, context) {
      if (value?.kind !== 'null' || promoted) check(type, value, context);
    },
    properties({ type, items }, context) {
      for (const item of items) check(type, item.default, context);
    },
    classConstants({ type, items }, context) {
      for (const item of items) check(type, item.value, context);
    },
    class({ backingType, members }, context) {
      for (const member of backingType ? members : [])
        if (member.kind === 'enumCase') check(backingType, member.value, context);
    },
  },
};

function check(hint: TypeHint | undefined, value: Expr | undefined, context: RuleContext): void {
  const given = hint && value && literalType(value);
  if (!given) return;
  const expected = resolveType(context.codebase, hintToTypeNode(hint));
  if (accepts(context.codebase, expected, given, { strictTypes: true }) !== 'no') return;
  const advice = given === NULL ? '; make the type nullable' : '';
  context.report(
    value,
    `Cannot use ${typeName(given)} as a value of type ${context.tree.text.slice(hint.start, hint.end)}${advice}`,
  );
}

function literalType(value: Expr): Type | undefined {
  switch (value.kind) {
    case 'null':
      return NULL;
    case 'bool':
      return boolLiteral(value.value);
    case 'int':
      return INT;
    case 'float':
      return FLOAT;
    case 'string':
      return STRING;
    case 'array':
      return ARRAY;
    default:
      return undefined;
  }
}
