import { folderOf } from '../../base/paths.ts';
import type { Project } from '../../index/project.ts';
import { calledName } from '../../rules/support/position.ts';
import type { Call, Expr, Name } from '../../syntax/tree.ts';

/** Longer than any real path, and a bound on constants that double each other. */
const MAX_PATH_LENGTH = 4096;

/** The end of a string, as far back as it is known. */
export interface Ending {
  readonly text: string;
  readonly isWhole: boolean;
}

const UNKNOWN: Ending = { text: '', isWhole: false };
const whole = (text: string): Ending => (text.length > MAX_PATH_LENGTH ? UNKNOWN : { text, isWhole: true });

/** Works out the expressions that paths are usually built from. */
export class PathEvaluator {
  private readonly constants = new Map<string, Ending>();

  constructor(
    private readonly project: Project,
    private readonly documentRoot: string,
  ) {}

  ending(expr: Expr, file: string): Ending {
    switch (expr.kind) {
      case 'string':
        return whole(expr.value);
      case 'magicConstant':
        if (expr.name === '__FILE__') return whole(file);
        return expr.name === '__DIR__' ? whole(folderOf(file)) : UNKNOWN;
      case 'interpolated':
        return this.joined(expr.parts.toReversed(), file);
      case 'binary':
        return expr.operator === '.' ? this.joined(termsFromLast(expr), file) : UNKNOWN;
      case 'constant':
        return this.constant(expr.name, file);
      case 'call':
        return this.call(expr, file);
      case 'offset': {
        const isServer = expr.base.kind === 'variable' && expr.base.name === '_SERVER';
        const isRoot = expr.offset?.kind === 'string' && expr.offset.value === 'DOCUMENT_ROOT';
        return isServer && isRoot ? whole(`${this.documentRoot}/`) : UNKNOWN;
      }
      default:
        return UNKNOWN;
    }
  }

  private joined(fromLast: readonly Expr[], file: string): Ending {
    let text = '';
    for (const term of fromLast) {
      const ending = this.ending(term, file);
      text = ending.text + text;
      if (!ending.isWhole) return text.length > MAX_PATH_LENGTH ? UNKNOWN : { text, isWhole: false };
    }
    return whole(text);
  }

  private call(call: Call, file: string): Ending {
    const name = calledName(call);
    const [path, levels] = call.args;
    if (!path || (name !== 'dirname' && name !== 'realpath')) return UNKNOWN;
    const inner = this.ending(path.value, file);
    if (name === 'realpath') return inner;
    const count = levels ? levels.value.kind === 'int' && levels.value.value : 1;
    return inner.isWhole && count && count < MAX_PATH_LENGTH ? whole(inner.text + '/..'.repeat(count)) : UNKNOWN;
  }

  private constant(name: Name, from: string): Ending {
    if ((name.fallback ?? name.resolved) === 'DIRECTORY_SEPARATOR') return whole('/');
    const known = this.constants.get(name.resolved);
    if (known) return known;
    // Stands in meanwhile, which ends a cycle.
    this.constants.set(name.resolved, UNKNOWN);
    const symbol = this.project.findConstant(name, from);
    const ending = symbol?.value?.expr ? this.ending(symbol.value.expr, symbol.file) : UNKNOWN;
    this.constants.set(name.resolved, ending);
    return ending;
  }
}

function termsFromLast(concatenation: Expr): Expr[] {
  const terms: Expr[] = [];
  let rest = concatenation;
  for (; rest.kind === 'binary' && rest.operator === '.'; rest = rest.left) terms.push(rest.right);
  return [...terms, rest];
}
