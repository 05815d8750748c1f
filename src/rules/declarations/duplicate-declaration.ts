import { locate, type Span } from '../../base/span.ts';
import type { DeclaredSymbol } from '../../index/symbols.ts';
import { importKey, shortName } from '../../syntax/names.ts';
import type { Statement } from '../../syntax/tree.ts';
import { FUNCTIONS, type Rule, type RuleContext, visitEach } from '../rule.ts';
import { symbolName } from '../support/describe.ts';
import { classOf } from '../support/position.ts';

interface Named {
  readonly key: string;
  label(): string;
  readonly span: Span;
}

/** Always compiled in, so that their names can never be declared again. */
const CORE_EXTENSION = /^(?:core|standard|spl|date|pcre|reflection)$/i;

export const duplicateDeclaration: Rule = {
  code: 'php/duplicate-declaration',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'A name is declared twice in one file, class or parameter list, or is taken by an import or by PHP itself. Rename or remove one. Two files may declare the same class or function as long as only one is loaded, so that is a warning, from level 1.',
  bad: 'class User {\n  public function name(): void {}\n  public function Name(): void {}\n}',
  good: 'class User {\n  public function name(): void {}\n  public function fullName(): void {}\n}',
  visit: {
    file({ body }, context) {
      const blocks = body.flatMap((statement) => (statement.kind === 'namespace' ? [statement.body] : []));
      for (const block of [body, ...blocks]) {
        reportRepeats(namesIn(block), context);
        for (const statement of beforeEarlyReturn(block)) checkOtherFiles(statement, context);
      }
    },
    class(node, context) {
      const symbol = classOf(context, node)?.symbol;
      if (!symbol) return;
      const members = [...symbol.methods, ...symbol.properties, ...symbol.constants];
      reportRepeats(members.filter(({ origin }) => !origin || origin === 'promoted').map(named), context);
    },
    ...visitEach(FUNCTIONS, ({ params }, context) => {
      if (params.length < 2 || new Set(params.map(({ variable }) => variable.name)).size === params.length) return;
      reportRepeats(
        params.map(({ variable }) => ({ key: variable.name, label: () => `$${variable.name}`, span: variable })),
        context,
      );
    }),
  },
};

function named(symbol: DeclaredSymbol): Named {
  const name = symbol.kind === 'method' ? symbol.name.toLowerCase() : symbol.name;
  return { key: `${symbol.kind} ${name}`, label: () => symbolName(symbol), span: symbol.nameSpan };
}

function namesIn(block: readonly Statement[]): Named[] {
  const declared = new Set(
    block.map((each) => (each.kind === 'class' || each.kind === 'function' ? each.qualifiedName : '')),
  );
  return block.flatMap((statement): Named[] => {
    if (statement.kind === 'use') {
      // A file may import what it declares itself.
      return statement.items
        .filter(({ name }) => !declared.has(name.resolved))
        .map(({ imports, name, alias }) => {
          const label = alias?.name ?? shortName(name.resolved);
          return { key: importKey(imports, label), label: () => label, span: alias ?? name };
        });
    }
    if ((statement.kind !== 'class' && statement.kind !== 'function') || !statement.name) return [];
    const { kind, name } = statement;
    return [
      { key: importKey(kind, name.name), label: () => (kind === 'class' ? name.name : `${name.name}()`), span: name },
    ];
  });
}

function reportRepeats(names: readonly Named[], context: RuleContext): void {
  const seen = new Map<string, Span>();
  for (const { key, label, span } of names) {
    const first = seen.get(key);
    if (!first) seen.set(key, span);
    else if (context.isIntact(first)) {
      const related = [{ ...locate(context.file, first), message: 'It is first declared here' }];
      context.report(span, `${label()} is already declared; rename or remove one`, { related });
    }
  }
}

/** A polyfill often starts with `if (class_exists(…)) return;`. */
function beforeEarlyReturn(block: readonly Statement[]): readonly Statement[] {
  const guard = block.findIndex(({ kind }) => kind === 'if' || kind === 'return');
  return guard < 0 ? block : block.slice(0, guard);
}

function checkOtherFiles(node: Statement, context: RuleContext): void {
  if ((node.kind !== 'class' && node.kind !== 'function') || !node.name || !node.qualifiedName) return;
  const { project, file, settings } = context;
  if (settings.level === 0 && node.qualifiedName.includes('\\')) return;
  const all =
    node.kind === 'class'
      ? project.declarations('class', node.qualifiedName)
      : project.declarations('function', node.qualifiedName);
  const builtin = all.find((each) => each.builtin);
  // A file that declares a later addition to PHP is a polyfill, which is loaded only where it is needed.
  if (
    builtin?.builtin &&
    CORE_EXTENSION.test(builtin.builtin.extension) &&
    !builtin.builtin.since &&
    !builtin.builtin.removedIn
  ) {
    context.report(node.name, `${symbolName(builtin)} is already declared by PHP; rename it`, { severity: 'warning' });
    return;
  }
  const other = all.find(
    (each) => each.file !== file && !each.builtin && !each.isConditional && project.originOf(each.file) === 'user',
  );
  if (!other || settings.level === 0) return;
  const related = [{ ...locate(other.file, other.nameSpan), message: 'The other declaration is here' }];
  context.report(node.name, `${symbolName(other)} is declared in another file too`, { severity: 'warning', related });
}
