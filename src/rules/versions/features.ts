// The version of PHP that brought each piece of syntax.
import type { PhpVersion } from '../../base/settings.ts';
import type { Span } from '../../base/span.ts';
import type { CallLike, FunctionLike, Modifiers, Node, NodeOf, SourceFile } from '../../syntax/tree.ts';
import { keywordOf } from '../support/describe.ts';

/** Takes the version that is needed, what needs it, and where. */
export type Need = (since: PhpVersion, what: string, span: Span) => void;

interface Place {
  readonly tree: SourceFile;
  readonly ancestors: readonly Node[];
}

type Detectors = { readonly [Kind in Node['kind']]?: (node: NodeOf<Kind>, need: Need, place: Place) => void };

const TYPES: ReadonlyMap<string, PhpVersion> = new Map([
  ['void', 70100],
  ['iterable', 70100],
  ['object', 70200],
  ['mixed', 80000],
  ['never', 80100],
  ['true', 80200],
]);

function callFeatures(call: CallLike, need: Need, { tree }: Place): void {
  if (call.isFirstClassCallable) need(80100, 'The (...) syntax', { start: call.argsStart, end: call.end });
  const last = call.args.at(-1);
  if (!last) return;
  const named = last.name && call.args.find(({ name }) => name)?.name;
  if (named) need(80000, 'A named argument', named);
  if (tree.text[last.end] === ',') need(70300, 'A trailing comma in a call', { start: last.end, end: last.end + 1 });
}

function functionFeatures({ params, returnType }: FunctionLike, need: Need, { tree }: Place): void {
  const end = params.at(-1)?.end;
  if (end && tree.text[end] === ',') need(80000, 'A trailing comma after parameters', { start: end, end: end + 1 });
  if (returnType?.kind === 'name' && returnType.resolved === 'static')
    need(80000, 'The return type static', returnType);
}

function propertyFeatures({ isReadonly, setVisibility, isFinal }: Modifiers, need: Need, span: Span): void {
  if (isReadonly) need(80100, 'A readonly property', span);
  if (setVisibility) need(80400, `${setVisibility}(set)`, span);
  if (isFinal) need(80400, 'A final property', span);
}

function bareNew(object: Node, need: Need, { tree }: Place): void {
  if (object.kind === 'new' && !object.parenthesized)
    need(80400, 'Using new without parentheses around it', keywordOf(tree, object));
}

export const FEATURES: Detectors = {
  call: callFeatures,
  staticCall: callFeatures,
  methodCall(call, need, place) {
    if (call.nullsafe) need(80000, 'The ?-> operator', call.name);
    bareNew(call.object, need, place);
    callFeatures(call, need, place);
  },
  propertyFetch(fetch, need, place) {
    if (fetch.nullsafe) need(80000, 'The ?-> operator', fetch.name);
    bareNew(fetch.object, need, place);
  },
  new(call, need, place) {
    const holder = place.ancestors.at(-1)?.kind;
    if (holder === 'parameter' || holder === 'staticVariable' || holder === 'constantItem')
      need(80100, 'new in an initial value', keywordOf(place.tree, call));
    callFeatures(call, need, place);
  },
  function: functionFeatures,
  method: functionFeatures,
  closure: functionFeatures,
  arrowFunction(node, need, place) {
    need(70400, 'An arrow function', keywordOf(place.tree, node));
    functionFeatures(node, need, place);
  },
  parameter({ promoted, variable }, need) {
    if (!promoted) return;
    need(promoted.isFinal ? 80500 : 80000, `A ${promoted.isFinal ? 'final ' : ''}promoted property`, variable);
    propertyFeatures({ ...promoted, isFinal: false }, need, variable);
  },
  builtinHint(hint, need, { ancestors }) {
    const isAlone = (hint.name === 'null' || hint.name === 'false') && ancestors.at(-1)?.kind !== 'unionHint';
    need(isAlone ? 80200 : (TYPES.get(hint.name) ?? 0), `The type ${hint.name}`, hint);
  },
  nullableHint: (hint, need) => need(70100, 'A nullable type', hint),
  unionHint: (hint, need) => need(80000, 'A union type', hint),
  intersectionHint(hint, need, { ancestors }) {
    if (ancestors.at(-1)?.kind === 'unionHint') need(80200, 'An intersection inside a union', hint);
    else need(80100, 'An intersection type', hint);
  },
  class({ classKind, modifiers, name, start }, need, { tree }) {
    if (classKind === 'enum' && name) need(80100, 'An enum', name);
    if (modifiers.isReadonly)
      need(name ? 80200 : 80300, 'A readonly class', name ?? keywordOf(tree, { start, end: start }));
  },
  properties(node, need) {
    if (node.type) need(70400, 'A typed property', node.type);
    propertyFeatures(node.modifiers, need, node.items[0]?.name ?? node);
  },
  propertyHook: ({ name }, need) => need(80400, 'A property hook', name),
  classConstants(node, need, { ancestors }) {
    const name = node.items[0]?.name ?? node;
    const owner = ancestors.at(-1);
    if (node.modifiers.visibility) need(70100, 'A visibility on a constant', name);
    if (node.modifiers.isFinal) need(80100, 'A final constant', name);
    if (owner?.kind === 'class' && owner.classKind === 'trait') need(80200, 'A constant in a trait', name);
    if (node.type) need(80300, 'A typed constant', node.type);
  },
  classConstantFetch({ class: owner, name }, need) {
    if (name.kind !== 'identifier') need(80300, 'Fetching a constant by a computed name', name);
    else if (owner.kind !== 'name' && name.name.toLowerCase() === 'class') need(80000, '::class on an object', name);
  },
  catch(node, need, { tree }) {
    if (node.classes[1]) need(70100, 'Catching several classes at once', node.classes[1]);
    if (!node.variable) need(80000, 'A catch without a variable', keywordOf(tree, node));
  },
  match: (node, need, { tree }) => need(80000, 'match', keywordOf(tree, node)),
  throw(node, need, { tree, ancestors }) {
    if (ancestors.at(-1)?.kind !== 'expressionStatement') need(80000, 'throw as an expression', keywordOf(tree, node));
  },
  assign({ target }, need) {
    if (target.kind === 'array' && target.syntax === 'short') need(70100, 'Destructuring with []', target);
  },
  compoundAssign({ operator, target, value }, need, { tree }) {
    const start = operator === '??' ? tree.text.lastIndexOf('??=', value.start) : -1;
    if (start >= target.end) need(70400, 'The ??= operator', { start, end: start + 3 });
  },
  binary({ operator, right }, need, { tree }) {
    const start = operator === '|>' ? tree.text.lastIndexOf('|>', right.start) : -1;
    if (start >= 0) need(80500, 'The |> operator', { start, end: start + 2 });
  },
  cast({ to, start, operand }, need) {
    if (to === 'void') need(80500, 'The (void) cast', { start, end: operand.start });
  },
  arrayItem(item, need) {
    if (item.unpack) need(70400, 'Unpacking inside an array', item);
  },
  int(literal, need, { tree }) {
    if (literal.end - literal.start < 3) return;
    const digits = tree.text.slice(literal.start, literal.end);
    if (/^0o/i.test(digits)) need(80100, 'The 0o prefix', literal);
    else if (digits.includes('_')) need(70400, 'A _ in a number', literal);
  },
};
