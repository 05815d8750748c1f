import { typesOfTag, walkType } from '../../phpdoc/walk-type.ts';
import { isRelativeClassName } from '../../syntax/names.ts';
import { type Rule, visitEach } from '../rule.ts';
import { DOCUMENTED, docOf } from './doc-of.ts';

export const phpdocSyntax: Rule = {
  code: 'php/phpdoc-syntax',
  severity: 'warning',
  level: 1,
  underKphp: 'dropped',
  explanation: 'The type in a PHPDoc tag cannot be read, so the tag is ignored.',
  bad: '/** @return array<int, string */\nfunction names(): array { return []; }',
  good: '/** @return array<int, string> */\nfunction names(): array { return []; }',
  visit: visitEach(DOCUMENTED, ({ doc }, context) => {
    for (const tag of docOf(doc, context)?.tags ?? []) {
      if (tag.kind === 'typed' && tag.error)
        context.report(tag, `Cannot read the type of @${tag.name}: ${tag.error.message}`);
    }
  }),
};

export const phpdocUndefinedClass: Rule = {
  code: 'php/phpdoc-undefined-class',
  severity: 'warning',
  level: 1,
  underKphp: 'dropped',
  explanation: 'A type in PHPDoc names no known class, template or alias. Import the class, or correct the name.',
  bad: 'namespace App;\n\n/** @return list<DateTime> */\nfunction holidays(): array { return []; }',
  good: 'namespace App;\n\n/** @return list<\\DateTime> */\nfunction holidays(): array { return []; }',
  visit: visitEach(DOCUMENTED, ({ doc }, context) => {
    for (const type of docOf(doc, context)?.tags.flatMap(typesOfTag) ?? []) {
      walkType(type, (part) => {
        if (part.kind !== 'class' || isRelativeClassName(part.name) || context.codebase.findClass(part.name)) return;
        const { text, name, start } = part;
        const isAlias =
          !text.includes('\\') &&
          new RegExp(`@[\\w-]*(?:type|template)[\\w-]*\\s.*\\b${text}\\b`).test(context.tree.text);
        if (isAlias || context.codebase.findConstant({ resolved: name, fallback: text })) return;
        context.report({ start, end: start + text.length }, `Class ${name} in PHPDoc is not defined`);
      });
    }
  }),
};
