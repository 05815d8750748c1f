import { findImport, isRelativeClassName, nameScopeAt } from '../../syntax/names.ts';
import type { Rule } from '../rule.ts';
import { replacement } from '../support/fixes.ts';
import { parentOf } from '../support/position.ts';
import { classReference } from './class-reference.ts';
import { gradeOfUnknown } from './existence.ts';
import { reportUndefined } from './packages.ts';

/** PHPDoc's spellings, which as native types name classes. */
const NATIVE_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['boolean', 'bool'],
  ['integer', 'int'],
  ['double', 'float'],
]);

export const undefinedClass: Rule = {
  code: 'php/undefined-class',
  severity: 'error',
  level: 0,
  underKphp: 'kept',
  explanation:
    'No class, interface, trait or enum of this name is declared in the project, its packages or PHP. Import it, correct the name, or list the folder that holds it in `includePaths`. In a type, an attribute, `instanceof`, `catch` or `::class` PHP does not load the class, so there it is a warning. Code behind `class_exists()` is left alone.',
  bad: 'namespace App;\n\n$now = new DateTime();',
  good: 'namespace App;\n\nuse DateTime;\n\n$now = new DateTime();',
  visit: {
    name(name, context) {
      const parent = parentOf(context);
      const reference = classReference(name, parent);
      if (!reference || isRelativeClassName(name.resolved) || context.codebase.findClass(name.resolved)) return;
      const grade = gradeOfUnknown(context, 'class', name);
      if (!grade) return;
      const native = NATIVE_SPELLINGS.get(name.text.toLowerCase());
      if (native && reference === 'mentions') {
        const fixes = replacement(context, `Change to ${native}`, name, native, false);
        context.report(name, `PHP takes ${name.text} for a class; write ${native}`, { severity: 'warning', fixes });
        return;
      }
      const call = context.ancestors.at(-3);
      const isProbe =
        call?.kind === 'call' && call.callee.kind === 'name' && /_exists$|^class_alias$/i.test(call.callee.text);
      if (reference === 'mentions' && isProbe) return;
      if (parent?.kind === 'attribute' && name.resolved.startsWith('JetBrains\\')) return;
      const isImported = findImport(nameScopeAt(context.tree, name.start), 'class', name.text) !== undefined;
      const isGlobal = !isImported && !name.text.includes('\\') && context.codebase.findClass(name.text) !== undefined;
      const advice = isGlobal ? `; import it, or write \\${name.text}` : '';
      const severity = reference === 'mentions' ? 'warning' : grade.severity;
      const message = `Class ${name.resolved} is not defined${advice}`;
      if (isGlobal) context.report(name, message, { ...grade, severity });
      else reportUndefined(context, name, message, { ...grade, severity });
    },
  },
};
