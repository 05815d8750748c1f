import type { Fix, RelatedLocation, RuleInfo } from '../../base/finding.ts';
import { isForwarder } from '../binding/dispatch.ts';
import type { FunctionContext, KphpCheck } from '../check.ts';
import { cellAsSubject, declarationOf, describeCell, explain, locationOf, solved } from '../inference/explain.ts';
import { Cell, type Flow } from '../inference/graph.ts';
import { fits } from '../lattice/fits.ts';
import { elementAt } from '../lattice/operations.ts';
import { printType } from '../lattice/print.ts';
import { isScalarName, KphpType, OR_FALSE, OR_NULL } from '../lattice/type.ts';
import { mustBeTyped } from '../program/signature.ts';
import { castFix, docTagFix, docText, isWrappable, isWritable, structureFix, surround } from './fixes.ts';

const TYPE_MISMATCH: RuleInfo = {
  code: 'kphp/type-mismatch',
  severity: 'error',
  explanation:
    'A value does not fit the declared type of a parameter, result, field or variable. KPHP holds PHPDoc to be as binding as a native type, and converts nothing but `int` to `float`. The related locations show how the value got its type.',
  bad: "function lookupUser(int $id) { echo $id; }\nlookupUser($_GET['id']);",
  good: "function lookupUser(int $id) { echo $id; }\nlookupUser((int)$_GET['id']);",
};

export const mismatches: KphpCheck = {
  rules: [TYPE_MISMATCH],
  reachable(fn, context) {
    for (const flow of fn.constraints?.flows ?? [])
      if (flow.target.declared) checkFlow(flow, flow.target.declared, context);
  },
};

function checkFlow(flow: Flow, declared: KphpType, context: FunctionContext): void {
  const { fn, program } = context;
  const given = solved(program, flow.term);
  let expected = declared;
  for (let level = 0; level < flow.depth; level++) {
    if (expected.kind === 'tuple' || expected.kind === 'shape') {
      const message = `A ${expected.kind} is read-only, so no element of ${describeCell(flow.target)} can be set; make a new one`;
      context.report(TYPE_MISMATCH, locationOf(fn, flow.op), message);
      return;
    }
    if (expected.kind === 'instance') return;
    expected = elementAt(expected);
  }
  if (fits(given, expected) || isReportedElsewhere(flow, given)) return;
  reportMismatch(flow, given, expected, context);
}

function reportMismatch(flow: Flow, given: KphpType, expected: KphpType, context: FunctionContext): void {
  const { fn, program } = context;
  const [advice, fixes] = remedy(flow, given, expected, context);
  const related = [
    ...explain(program, flow.term, flow.op, (type) => !fits(type, expected)),
    ...declaration(flow),
    ...referenceDeclaration(flow),
  ];
  const message = describe(flow, printType(given), printType(expected)) + (advice ? `; ${advice}` : '');
  context.report(TYPE_MISMATCH, locationOf(fn, flow.op), message, { related, ...(fixes.length > 0 && { fixes }) });
}

function isReportedElsewhere({ role, owner, term }: Flow, given: KphpType): boolean {
  if (given.kind === 'void' && role !== 'return' && role !== 'callbackResult') return true;
  // Two declared signatures that disagree are a fault of the overriding method.
  return owner.kind === 'dispatcher' && term instanceof KphpType && role !== 'default';
}

function describe({ role, target, depth, op, owner }: Flow, given: string, expected: string): string {
  const place = describeCell(target);
  switch (role) {
    case 'argument':
      return `Cannot pass ${given} to ${expected} ${place}`;
    case 'callback':
      return `${place} is declared as ${expected}, but is called with ${given}`;
    case 'callbackResult':
      return `The callback must return ${expected}, but returns ${given}`;
    case 'return':
      if (op.kind === 'return' && op.node.kind !== 'return')
        return `${owner.displayName} can end without returning ${expected}`;
      return `Cannot return ${given === 'void' ? 'nothing' : given} from ${owner.displayName}, which returns ${expected}`;
    case 'reference':
      return `This reference would put ${given} into ${expected} ${place}`;
    case 'unset':
      return `unset() would make ${expected} ${place} mixed`;
    case 'isset':
      return `A global that is tested for null must be nullable, but ${place} is ${expected}`;
    case 'default':
      return `Cannot start ${expected} ${place} as ${given}`;
    default:
      return depth > 0
        ? `Cannot put ${given} into ${place}${'[]'.repeat(depth)}, which holds ${expected}`
        : `Cannot assign ${given} to ${expected} ${place}`;
  }
}

function declaration({ target, owner, role }: Flow): RelatedLocation[] {
  const location = role === 'callbackResult' ? target.owner?.location : declarationOf(target);
  const { declared } = target;
  if (!location || !declared || (isForwarder(owner) && target.owner === owner)) return [];
  const subject = cellAsSubject(target);
  return [
    {
      ...location,
      message:
        role === 'callbackResult'
          ? 'The callback is declared here'
          : `${subject} is declared as ${printType(declared)}`,
    },
  ];
}

function referenceDeclaration({ role, term }: Flow): RelatedLocation[] {
  const location = role === 'reference' && term instanceof Cell ? declarationOf(term) : undefined;
  return location ? [{ ...location, message: 'It is taken by reference here' }] : [];
}

function remedy(
  { op, role }: Flow,
  given: KphpType,
  expected: KphpType,
  { fn }: FunctionContext,
): [advice: string, fixes: Fix[]] {
  const { written, node: declared } = fn;
  const { node } = op;
  if (!written || isForwarder(fn) || (role !== 'argument' && role !== 'return' && role !== 'assignment'))
    return ['', []];
  const { file } = written;
  if (role === 'return' && expected.kind === 'void' && declared && !declared.returnType && mustBeTyped(fn, fn.doc)) {
    const canAdd = isWritable(given) && !fn.doc?.text.includes('@return');
    return [
      'declare the result',
      canAdd ? [docTagFix(written, declared.start, fn.doc, `@return ${docText(given, written)}`)] : [],
    ];
  }
  if (node.kind === 'array' && (expected.kind === 'tuple' || expected.kind === 'shape')) {
    const fix = structureFix(file, node);
    return [`write ${expected.kind}(…)`, fix?.title.endsWith(expected.kind) ? [fix] : []];
  }
  const isValue =
    isWrappable(node) && op.use === 'value' && op.kind !== 'element' && op.kind !== 'opaque' && op.kind !== 'update';
  if (given.kind !== 'any' && fits(given.without(OR_NULL | OR_FALSE), expected)) {
    const wrappers = [
      given.orNull && !expected.holdsNull && 'not_null',
      given.orFalse && !expected.holdsFalse && 'not_false',
    ].filter((each) => each !== false);
    const names = wrappers.map((name) => `${name}()`).join(' and ');
    const fix = surround(
      `Wrap in ${names}`,
      file,
      node,
      wrappers.map((name) => `${name}(`).join(''),
      ')'.repeat(wrappers.length),
    );
    return [`check it in an if first, or wrap it in ${names}`, isValue ? [fix] : []];
  }
  const isCastable = given.isPrimitive && given.kind !== 'array' && given.kind !== 'any';
  const isMixedArray = expected.kind === 'array' && given.kind === 'mixed' && fits(given.inArray(), expected);
  if (!isMixedArray && !(isCastable && isScalarName(expected.kind))) return ['', []];
  return [`cast it with (${expected.kind})`, isValue ? [castFix(file, node, expected.kind)] : []];
}
