import type { Expr, Identifier, Name, SourceFile } from '../../../syntax/tree.ts';
import { isReservedWord } from './reserved-word.ts';
import type { SourceCheck, SourceContext } from './source-check.ts';

const CLASS_ADVICE = 'name the class, or choose among classes with a switch';

export const dynamicName: SourceCheck = {
  rule: {
    code: 'kphp/dynamic-name',
    severity: 'error',
    explanation:
      'A variable, member or class is named by a value that is known only at run time. KPHP turns each name into a C++ symbol while compiling, so use an array, an interface or a `switch` instead.',
    bad: '$name = "total";\n$$name = 1;',
    good: '$name = "total";\n$values[$name] = 1;',
  },
  visit: {
    variableVariable(node, { report }) {
      report(node, 'KPHP has no variable variables; keep the values in an array');
    },
    variable(node, { report }) {
      if (node.name === 'GLOBALS') report(node, 'KPHP has no $GLOBALS; declare the variable with global');
    },
    propertyFetch({ name }, { tree, report }) {
      if (isWrittenOut(name, tree)) return;
      report(name, 'KPHP cannot reach a property by a computed name; write the name, or keep the values in an array');
    },
    methodCall({ name }, { tree, report }) {
      if (isWrittenOut(name, tree)) return;
      report(name, 'KPHP cannot call a method by a computed name; choose the method with a switch, or pass a closure');
    },
    staticCall: checkStaticAccess,
    staticPropertyFetch: checkStaticAccess,
    classConstantFetch: checkStaticAccess,
    new(node, { report }) {
      if (node.class.kind === 'class' || isNameOrVariable(node.class)) return;
      report(node.class, `KPHP cannot create an instance of a computed class; ${CLASS_ADVICE}`);
    },
    instanceof(node, { report }) {
      if (node.class.kind !== 'name') report(node.class, `KPHP needs a class name after instanceof; ${CLASS_ADVICE}`);
    },
  },
};

/** The compiler reads `$object->$name` as `$object->name`, so whether that is refused depends on the class. */
function isWrittenOut(name: Identifier | Expr, { text }: SourceFile): boolean {
  return name.kind === 'identifier' || (name.kind === 'variable' && text[name.start - 1] !== '{');
}

/** A plain variable may hold a `class-string<T>`, which binding decides. */
function isNameOrVariable(node: Name | Expr): boolean {
  return node.kind === 'name' || (node.kind === 'variable' && !node.parenthesized);
}

function checkStaticAccess(
  node: { readonly kind: string; readonly class: Name | Expr; readonly name: Identifier | Expr },
  { report }: SourceContext,
): void {
  const { name } = node;
  if (!isNameOrVariable(node.class)) report(node.class, `KPHP cannot use :: on a computed class; ${CLASS_ADVICE}`);
  else if (name.kind !== 'identifier') {
    // To KPHP `A::$f()` calls the closure in the static property `$f`, which may exist.
    if (node.kind === 'staticCall' && node.class.kind === 'name' && name.kind === 'variable') return;
    report(name, 'KPHP cannot reach a static member by a computed name; choose the member with a switch');
  } else if (node.class.kind === 'variable' && node.kind !== 'staticPropertyFetch' && isReservedWord(name.name)) {
    const advice = name.name === 'class' ? 'call get_class()' : 'name the class';
    report(name, `KPHP cannot read ::${name.name} after a variable; ${advice}`);
  }
}
