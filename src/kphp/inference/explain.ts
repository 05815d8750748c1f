// Says where a type came from. It reads only the solved types, so the answer does not depend on the order of solving.
import type { RelatedLocation } from '../../base/finding.ts';
import type { Location } from '../../base/span.ts';
import { compareText } from '../../base/text.ts';
import { type Op, unconverted } from '../binding/ops.ts';
import { join } from '../lattice/join.ts';
import { printType } from '../lattice/print.ts';
import { ANY, KphpType } from '../lattice/type.ts';
import type { KphpFunction } from '../program/function.ts';
import type { Program } from '../program/program.ts';
import type { Tracker } from '../tracking.ts';
import { type Cell, contributionOf, evaluate, type Flow, forEachCell, type Term } from './graph.ts';

/** A longer chain is cut; its first steps say enough to follow the rest by hovering. */
const MAX_STEPS = 12;
/** How many of the values that together make a type are listed. */
const MAX_CONTRIBUTORS = 4;

export type Blame = (type: KphpType) => boolean;

/** Evaluates a term, and records the cells that it reads. */
export function solved({ tracker }: Program, term: Term): KphpType {
  if (term instanceof KphpType) return term;
  forEachCell(term, noteRead, tracker);
  return evaluate(term);
}

/** The solver tells a function's report of changes to its own cells. */
function noteRead(cell: Cell, tracker: Tracker): void {
  if (cell.owner?.report !== tracker.current) tracker.read(cell);
}

export function locationOf(fn: KphpFunction, op: Op): Location {
  const file = op.kind === 'initialize' ? op.file : (fn.written?.file ?? '');
  const { start, end } = op.node;
  return (op.node === fn.written?.node && fn.location) || { file, start, end };
}

/** The live flows into a cell, in the order of the source. */
export function inflowsOf(program: Program, cell: Cell): Flow[] {
  program.tracker.read(cell.details.inflowSource);
  const placed = cell.inflows.map((flow) => ({
    flow,
    type: solved(program, flow.term),
    ...locationOf(flow.owner, flow.op),
  }));
  placed.sort(
    (a, b) =>
      compareText(a.file, b.file) ||
      a.start - b.start ||
      a.end - b.end ||
      compareText(printType(a.type), printType(b.type)),
  );
  return placed.map(({ flow }) => flow);
}

/** Those who get false go on to read the inflows, and so hear of any change to them. */
export function isWide(program: Program, cell: Cell): boolean {
  if (!cell.isWide) return false;
  program.tracker.read(cell.details.widthSource);
  return true;
}

/** `$a`, `$a of f()`, `A::$b` or `the result of f()`. */
export function describeCell({ role, displayName: name, owner }: Cell): string {
  if (role === 'result') return `the result of ${owner?.displayName}`;
  return role === 'parameter' && owner ? `${name} of ${owner.displayName}` : name;
}

/** For the start of a sentence. */
export function cellAsSubject(cell: Cell): string {
  const description = describeCell(cell);
  return cell.role === 'result' ? `T${description.slice(1)}` : description;
}

export function describeFlow(flow: Flow): RelatedLocation {
  return { ...locationOf(flow.owner, flow.op), message: whatHappens(flow) };
}

function whatHappens({ role, target, term, depth }: Flow): string {
  const type = printType(evaluate(term));
  const place = describeCell(target) + '[]'.repeat(depth);
  switch (role) {
    case 'assignment':
    case 'capture':
      return `${place} is ${type} from here`;
    case 'argument':
    case 'callback':
      return `${type} is passed to ${place}`;
    case 'return':
    case 'callbackResult':
      return `${target.owner?.displayName} returns ${type}`;
    case 'default':
      return `${place} starts as ${type}`;
    case 'reference':
      return `${place} becomes ${type} through this reference`;
    case 'unset':
      return `unset() makes ${place} mixed`;
    case 'isset':
      return `Testing the global ${place} for null makes it nullable`;
    case 'open':
      return `${place} may be anything`;
  }
}

export function explain(program: Program, start: Term, startOp: Op | undefined, blame: Blame): RelatedLocation[] {
  const steps: RelatedLocation[] = [];
  const seen = new Set<Cell>();
  let [term, op, isToBlame] = [start, startOp, blame];
  while (steps.length < MAX_STEPS) {
    const cell = culpritIn(program, term, isToBlame, seen);
    if (!cell) return [...steps, ...(op ? declarationBehind(program, op) : [])];
    seen.add(cell);
    if (!isToBlame(cell.type)) isToBlame = (type) => type.equals(cell.type);
    const flows = inflowsOf(program, cell).filter((flow) => flow.role !== 'open');
    const readsSeen = (flow: Flow): boolean => cellsOf(flow.term).some((each) => seen.has(each));
    const fresh = flows.filter((flow) => !readsSeen(flow));
    const whole = fresh.find((flow) => contributionOf(flow).equals(cell.type));
    const shown = whole ? [whole] : contributors([...fresh, ...flows.filter(readsSeen)]);
    const next = shown.find((flow) => isToBlame(contributionOf(flow)));
    // The step that the chain goes on from comes last.
    steps.push(...[...shown.filter((flow) => flow !== next), ...(next ? [next] : [])].map(describeFlow));
    if (!next) break;
    [term, op] = [next.term, next.op];
  }
  return steps;
}

function cellsOf(term: Term): Cell[] {
  const cells: Cell[] = [];
  forEachCell(term, (cell) => cells.push(cell));
  return cells;
}

function culpritIn(program: Program, term: Term, isToBlame: Blame, seen: ReadonlySet<Cell>): Cell | undefined {
  solved(program, term);
  const cells = cellsOf(term).filter((cell) => !seen.has(cell));
  const holdsIt = (type: KphpType): boolean => isToBlame(type) || type.items.some(holdsIt);
  return cells.find(({ type }) => holdsIt(type)) ?? cells[0];
}

/** The flows that each add something to the type. */
function contributors(flows: readonly Flow[]): Flow[] {
  let type = ANY;
  const widening = flows.filter((flow) => {
    const before = type;
    type = join(type, contributionOf(flow));
    return !type.equals(before);
  });
  return widening.slice(0, MAX_CONTRIBUTORS);
}

/** Where the chain ends in a declared type. */
function declarationBehind(program: Program, value: Op): RelatedLocation[] {
  let op = unconverted(value);
  while (op.kind === 'index' || op.kind === 'element') op = op.kind === 'index' ? op.operands[0] : op.source;
  const cell =
    op.kind === 'variable' || op.kind === 'field'
      ? op.cell
      : op.kind === 'call' && !op.isNew
        ? op.callee?.signature.result
        : undefined;
  const location = cell?.declared && (op.kind === 'field' ? op.field.location : declarationOf(cell));
  if (!cell?.declared || !location) return [];
  program.declaredIn(location.file);
  const subject = cellAsSubject(cell);
  return [{ ...location, message: `${subject} is declared as ${printType(cell.declared)}` }];
}

/** Of a parameter or result. */
export function declarationOf(cell: Cell): Location | undefined {
  const { role, owner } = cell;
  if (role !== 'parameter' && role !== 'result') return undefined;
  const param = owner?.node?.params.find(({ variable }) => variable.name === cell.name)?.variable;
  return param && owner?.written ? { file: owner.written.file, start: param.start, end: param.end } : owner?.location;
}
