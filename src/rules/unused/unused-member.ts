import type { MemberSymbol } from '../../index/symbols.ts';
import type { ClassDeclaration, Expr, Identifier } from '../../syntax/tree.ts';
import { walk } from '../../syntax/walk.ts';
import { allTraits } from '../classes/all-traits.ts';
import type { Rule } from '../rule.ts';
import { symbolName } from '../support/describe.ts';
import { classOf } from '../support/position.ts';

type Kind = MemberSymbol['kind'];

interface Usage {
  /** In lower case: members' names, and strings that could be a callable's or a property's. */
  readonly names: Set<string>;
  /** The kinds of member that the class also reaches by computed names. */
  readonly computed: Set<Kind>;
}

const LISTS_PROPERTIES =
  /\b(?:get_object_vars|get_class_vars|get_mangled_object_vars|Reflection\w+)\b|(?:\(array\)\s*|foreach\s*\(\s*)\$this\b(?!->)/;
/** An ORM or a serialiser reads the members that it annotates. */
const ANNOTATION = /@(?:[A-Z]|kphp-|used-by|api\b)/;

export const unusedMember: Rule = {
  code: 'php/unused-member',
  severity: 'hint',
  level: 0,
  underKphp: 'kept',
  tag: 'unnecessary',
  explanation:
    'A private method, property or constant is never used in its class, or a private property is only ever written. Remove it. Members with attributes or annotations are left alone, as are those that a trait or a computed name may reach.',
  bad: "class Report {\n  private function title(): string { return 'Sales'; }\n}",
  good: "class Report {\n  private function title(): string { return 'Sales'; }\n  public function show(): void { echo $this->title(); }\n}",
  visit: {
    class(node, context) {
      const info = node.classKind === 'trait' ? undefined : classOf(context, node);
      if (!info?.isComplete) return;
      const { text } = context.tree;
      const { methods, properties, constants } = info.symbol;
      const candidates = [...methods, ...properties, ...constants].filter(
        ({ visibility, name, attributes, docSpan }) =>
          visibility === 'private' &&
          !name.startsWith('__') &&
          !attributes &&
          !(docSpan && ANNOTATION.test(text.slice(docSpan.start, docSpan.end))),
      );
      const source = candidates.length === 0 ? '' : text.slice(node.start, node.end);
      if (candidates.every((symbol) => isPlainlyUsed(symbol, source)) || !context.isIntact(node)) return;
      const { names, computed } = usageIn(node, text);
      const unused = candidates.filter(({ kind, name }) => !computed.has(kind) && !names.has(name.toLowerCase()));
      if (unused.length === 0) return;

      const traitTexts = [...allTraits(info)].map(
        ({ symbol }) => context.project.files.read(symbol.file)?.slice(symbol.start, symbol.end) ?? '',
      );
      for (const symbol of unused) {
        if (traitTexts.some((each) => each.includes(symbol.name) || /(?:->|::)[${]/.test(each))) continue;
        context.report(
          symbol.nameSpan,
          `Private ${symbolName(symbol)} is never ${symbol.kind === 'property' ? 'read' : 'used'}`,
        );
      }
    },
  },
};

function usageIn(owner: ClassDeclaration, text: string): Usage {
  const names = new Set<string>();
  const computed = new Set<Kind>(LISTS_PROPERTIES.test(text.slice(owner.start, owner.end)) ? ['property'] : []);
  const note = (kind: Kind, name: Identifier | Expr): void => {
    if (name.kind === 'identifier') names.add(name.name.toLowerCase());
    else computed.add(kind);
  };
  walk(owner, (node, parent) => {
    switch (node.kind) {
      case 'methodCall':
      case 'staticCall':
        return note('method', node.name);
      case 'propertyFetch':
      case 'staticPropertyFetch':
        return parent?.kind === 'assign' && parent.target === node && !parent.byRef
          ? undefined
          : note('property', node.name);
      case 'classConstantFetch':
        return note('classConstant', node.name);
      case 'string':
        return names.add(node.value.slice(node.value.lastIndexOf(':') + 1).toLowerCase());
      case 'array': {
        const [object, method] = node.items;
        const isOwn =
          object &&
          /^(?:\$this|__CLASS__|(?:self|static)::class)$/i.test(
            text.slice(object.value.start, Math.min(object.value.end, object.value.start + 20)),
          );
        return node.items.length === 2 && isOwn && method?.value.kind !== 'string' ? computed.add('method') : undefined;
      }
      case 'include':
        return computed.add('method').add('property').add('classConstant');
      case 'name':
        return node.text === 'constant' ? computed.add('classConstant') : undefined;
      default:
        return undefined;
    }
  });
  return { names, computed };
}

/** Spares most classes a second walk. */
function isPlainlyUsed({ kind, name, isStatic }: MemberSymbol, source: string): boolean {
  const use = `${isStatic ? 'self::' : '$this->'}${kind === 'property' && isStatic ? '$' : ''}${name}`;
  for (let at = source.indexOf(use); at >= 0; at = source.indexOf(use, at + 1)) {
    if (!/^(?:\w|\s*=[^=>])/.test(source.slice(at + use.length, at + use.length + 40))) return true;
  }
  return false;
}
