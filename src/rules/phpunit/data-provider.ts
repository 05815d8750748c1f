import type { Signature } from '../../flow/result.ts';
import { methodSignature } from '../../flow/symbols/signatures.ts';
import type { ArrayLiteral } from '../../syntax/tree.ts';
import type { Rule, RuleContext } from '../rule.ts';
import { calleeName, declaredAt, listed, memberName } from '../support/describe.ts';
import { findMismatch } from '../support/mismatch.ts';
import { classOf, enclosingClass } from '../support/position.ts';
import { dataSetsOf, providersOf } from './data-sets.ts';

const example = (row: string): string =>
  `class TrimTest {\n  /** @dataProvider texts */\n  public function testTrim(string $expected, string $input): void {}\n\n  public static function texts(): array {\n    return [${row}];\n  }\n}`;

export const dataProvider: Rule = {
  code: 'php/data-provider',
  severity: 'error',
  level: 0,
  underKphp: 'dropped',
  explanation:
    "A PHPUnit data provider is missing, or one of its data sets does not fit the test's parameters in number, name or type. PHPUnit calls tests with strict types, so a number does not pass for a string. Providers named by `@dataProvider` or `#[DataProvider]` in the test's own class are checked.",
  bad: example("['1', 1]"),
  good: example("['1', ' 1']"),
  appliesTo: ({ text }) => text.includes('ataProvider'),
  visit: {
    method(test, context) {
      const providers = test.doc || test.attributes.length > 0 ? providersOf(test) : [];
      const owner = providers.length > 0 ? enclosingClass(context) : undefined;
      const info = classOf(context, owner);
      const member = info?.findMethod(test.name.name);
      if (!owner || !info || !member || !context.isIntact(test)) return;
      // Tests that this one depends on add their results to its arguments.
      const hasMoreSources =
        /@depends\b/.test(test.doc?.text ?? '') || test.attributes.some(({ name }) => name.text.includes('Depends'));
      for (const provider of providers) {
        const symbol = info.findMethod(provider.name)?.symbol;
        if (!symbol && info.isComplete && owner.classKind === 'class' && !owner.modifiers.isAbstract) {
          context.report(provider, `Data provider ${memberName(info.name, 'method', provider.name)} is not defined`);
        }
        const node =
          symbol?.file === context.file ? owner.members.find(({ start }) => start === symbol.start) : undefined;
        if (node?.kind !== 'method') continue;
        for (const set of dataSetsOf(node))
          checkDataSet(set, methodSignature(context.codebase, member), hasMoreSources, context);
      }
    },
  },
};

function checkDataSet(
  set: ArrayLiteral,
  { params, symbol }: Signature,
  hasMoreSources: boolean,
  context: RuleContext,
): void {
  const items = set.items.filter((item) => item !== undefined);
  if (items.some(({ unpack, key }) => unpack || (key && key.kind !== 'string' && key.kind !== 'int'))) return;
  const names = items.map(({ key }) => (key?.kind === 'string' ? key.value : undefined));
  // Older PHPUnit ignores the keys and newer takes them for names, so a set with other keys is checked by position.
  const isNamed = names.every((name) => name === undefined || params.some((param) => param.name === name));
  const rest = params.at(-1)?.isVariadic ? params.at(-1) : undefined;
  const filled = names.map((name, index) =>
    isNamed && name ? params.find((param) => param.name === name) : (params[index] ?? rest),
  );
  const related = declaredAt(symbol);
  const missing = params.filter((param) => !param.isOptional && !filled.includes(param)).map(({ name }) => `$${name}`);
  if (missing.length > 0 && !hasMoreSources)
    context.report(set, `This data set lacks ${listed(missing)} of ${calleeName(symbol)}`, { related });
  for (const [index, { value }] of items.entries()) {
    const param = filled[index];
    const mismatch =
      param &&
      findMismatch(context, value, { native: param.nativeType, declared: param.type, coercion: { strictTypes: true } });
    if (!mismatch) continue;
    const message = `Cannot pass ${mismatch.given} to ${mismatch.expected} $${param.name} of ${calleeName(symbol)}`;
    context.report(value, message, { level: mismatch.level, related });
  }
}
