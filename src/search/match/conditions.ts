import type { FileFlow } from '../../flow/result.ts';
import { resolveType } from '../../flow/symbols/resolve-type.ts';
import type { Node } from '../../syntax/tree.ts';
import { contains } from '../../types/relations.ts';
import { objectOf, type Type } from '../../types/type.ts';
import type { Filter, FilterValue } from '../pattern/filters.ts';
import { isExpression } from '../pattern/holes.ts';
import { type Capture, capturedNodes, capturedText } from './capture.ts';
import { type Conditions, Matcher, type Subject } from './matcher.ts';
import { essence } from './same-code.ts';

type Test = (capture: Capture) => boolean;

/** Without `flow`, the filters on types let everything through. */
export function conditionsOf(filters: readonly Filter[], subject: Subject, flow: FileFlow | undefined): Conditions {
  const conditions = new Map<string, Test>();
  for (const filter of filters) {
    const test = testOf(filter, subject, flow);
    const earlier = conditions.get(filter.name);
    if (test)
      conditions.set(filter.name, (capture) => earlier?.(capture) !== false && test(capture) !== filter.isNegated);
  }
  return conditions;
}

function testOf(filter: Filter, subject: Subject, flow: FileFlow | undefined): Test | undefined {
  const ofEachNode =
    (test: (node: Node) => boolean): Test =>
    (capture) =>
      capturedNodes(capture).every((node) => test(essence(node)));
  switch (filter.kind) {
    case 'text':
      return (capture) => filter.regex.test(capturedText(capture, subject.source));
    case 'value': {
      const tests = filter.values.map((value) => valueTest(value, subject));
      return ofEachNode((node) => tests.some((test) => test(node)));
    }
    case 'type': {
      if (!flow) return undefined;
      const wanted = resolveType(flow.codebase, filter.type);
      return ofEachNode((node) => hasType(flow, node, wanted));
    }
  }
}

function valueTest({ text, shape, expression }: FilterValue, subject: Subject): (node: Node) => boolean {
  const matcher = new Matcher(shape, subject);
  return (node) => {
    if (node.end - node.start === text.length && subject.source.startsWith(text, node.start)) return true;
    // phpgrep lists variables without their dollar sign too.
    if (node.kind === 'variable' && node.name === text) return true;
    // A lone name parses as a constant, and here may be that of a class or function.
    const wanted = node.kind === 'name' && expression?.kind === 'constant' ? expression.name : expression;
    return wanted !== undefined && matcher.matches(wanted, node);
  };
}

/** Every value is a `mixed`, so that type asks instead for the values of which nothing more is known. */
function hasType(flow: FileFlow, node: Node, wanted: Type): boolean {
  if (node.kind === 'name') return wanted.kind !== 'mixed' && contains(flow.codebase, wanted, objectOf(node.resolved));
  if (!isExpression(node)) return false;
  const type = flow.typeOf(node);
  return wanted.kind === 'mixed'
    ? type.kind === 'mixed'
    : type.kind !== 'never' && contains(flow.codebase, wanted, type);
}
