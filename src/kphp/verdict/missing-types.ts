// These findings belong to binding, but their fixes write down the types that only solving can tell.
import type { Fix, RuleInfo } from '../../base/finding.ts';
import { locate } from '../../base/span.ts';
import { pathAt } from '../../syntax/walk.ts';
import type { Op } from '../binding/ops.ts';
import { UNKNOWN_RECEIVER } from '../binding/rules.ts';
import type { CheckContext, FindingDetails, FunctionContext, KphpCheck } from '../check.ts';
import { inflowsOf } from '../inference/explain.ts';
import type { Cell } from '../inference/graph.ts';
import type { KphpField } from '../program/class.ts';
import { findTag } from '../program/doc-tags.ts';
import { cellOfField } from '../program/fields.ts';
import type { KphpFunction } from '../program/function.ts';
import { mustBeTyped } from '../program/signature.ts';
import { docTagFix, docText, insertBefore, isWritable } from './fixes.ts';

const MISSING_TYPE: RuleInfo = {
  code: 'kphp/missing-type',
  severity: 'error',
  explanation:
    'A parameter or field has no declared type, though `kphp.requireFunctionsTyping` or `kphp.requireClassTyping` asks for one.',
  bad: '//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"], "requireFunctionsTyping": true}}\n<?php\nfunction show($n) { echo $n; }\nshow(1);',
  good: '//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"], "requireFunctionsTyping": true}}\n<?php\nfunction show(int $n) { echo $n; }\nshow(1);',
};

const REDUNDANT_CAST: RuleInfo = {
  code: 'kphp/redundant-cast',
  severity: 'hint',
  explanation:
    'A value is cast to the type that it is declared with. KPHP enforces declared types, so the cast does nothing.',
  bad: 'function twice(int $n): int { return 2 * (int)$n; }\necho twice(1);',
  good: 'function twice(int $n): int { return 2 * $n; }\necho twice(1);',
};

function withFix(fix: Fix | undefined): FindingDetails | undefined {
  return fix && { fixes: [fix] };
}

function parameterFix(fn: KphpFunction, cell: Cell, context: CheckContext): Fix | undefined {
  const { written, node } = fn;
  const type = context.cellType(cell);
  const isDocumented = fn.doc && new RegExp(`@param[^\\n]*\\${cell.displayName}\\b`).test(fn.doc.text);
  if (!written || !node || isDocumented || fn.typeArguments || !isWritable(type)) return undefined;
  return docTagFix(written, node.start, fn.doc, `@param ${docText(type, written)} ${cell.displayName}`);
}

function fieldFix(field: KphpField, context: CheckContext): Fix | undefined {
  const { written } = field;
  const type = context.fieldType(field);
  if (!written || written.node.group.items.length > 1 || findTag(written.node.group.doc, 'var') || !isWritable(type))
    return undefined;
  context.program.declaredIn(written.file);
  return docTagFix(written, written.node.group.start, written.node.group.doc, `@var ${docText(type, written)}`);
}

function variableFix(cell: Cell, { fn, program }: FunctionContext, type: Cell['type']): Fix | undefined {
  const { written } = fn;
  const first = inflowsOf(program, cell).find(({ owner }) => owner === fn);
  if (!written || !first || !isWritable(type)) return undefined;
  const path = pathAt(written.tree, first.op.node.start);
  const statement = path.findLast((node, index) => {
    const parent = path[index - 1]?.kind;
    return (
      node !== fn.node && (parent === 'block' || parent === 'file' || parent === 'namespace' || parent === 'switchCase')
    );
  });
  const tag = `@var ${docText(type, written)} ${cell.displayName}`;
  return (
    statement && {
      title: `Add ${tag}`,
      edits: [insertBefore(written, statement.start, `/** ${tag} */`)],
      keepsBehaviour: true,
    }
  );
}

function receiverFix(object: Op, context: FunctionContext): Fix | undefined {
  const root = object.kind === 'index' ? object.operands[0] : object;
  if (!context.typeOf(object).class) return undefined;
  if (root.kind === 'field') return fieldFix(root.field, context);
  if (root.kind !== 'variable' || !root.cell) return undefined;
  if (root.cell.role === 'parameter') return parameterFix(context.fn, root.cell, context);
  return variableFix(root.cell, context, context.cellType(root.cell));
}

export const missingTypes: KphpCheck = {
  rules: [MISSING_TYPE, REDUNDANT_CAST],
  class(declared, context) {
    if (!context.program.settings.kphp.requireClassTyping || declared.kind === 'trait') return;
    for (const field of declared.own().fields.values()) {
      if (!field.location || cellOfField(context.program, field).declared) continue;
      const message = `${field.displayName} needs a type or @var, since all fields must be typed`;
      context.report(MISSING_TYPE, field.location, message, withFix(fieldFix(field, context)));
    }
  },
  required(fn, context) {
    const file = fn.written?.file ?? '';
    for (const { object, member, message } of context.body.unknownReceivers) {
      context.report(UNKNOWN_RECEIVER, locate(file, member), message, withFix(receiverFix(object, context)));
    }
    if (fn.kind === 'dispatcher' || !mustBeTyped(fn, fn.doc)) return;
    for (const [index, { cell }] of fn.signature.params.entries()) {
      const node = fn.node?.params[index]?.variable;
      const message = `${cell.displayName} needs a type hint or @param, since all functions must be typed`;
      if (node && !cell.declared)
        context.report(MISSING_TYPE, locate(file, node), message, withFix(parameterFix(fn, cell, context)));
    }
  },
  ops: {
    convert({ node, to, operands: [operand] }, context) {
      // A KPHP float may be an int in PHP, and a built-in may return another type there.
      if (node.kind !== 'cast' || node.operand !== operand.node || (to !== 'int' && to !== 'string' && to !== 'bool'))
        return;
      const isOwnCall = operand.kind === 'call' && operand.callee?.kind !== 'builtin';
      const cell =
        operand.kind === 'variable' || operand.kind === 'field'
          ? operand.cell
          : isOwnCall
            ? operand.callee?.signature.result
            : undefined;
      const { written, typeArguments } = context.fn;
      if (!written || typeArguments || cell?.declared?.kind !== to || cell.declared.isOptional) return;
      const span = locate(written.file, {
        start: node.start,
        end: node.start + (/^\([^)]*\)\s*/.exec(written.tree.text.substr(node.start, 32))?.[0].length ?? 0),
      });
      const text = /\w/.test(written.tree.text[node.start - 1] ?? '') ? ' ' : '';
      const fixes = [{ title: 'Drop the cast', edits: [{ ...span, text }], keepsBehaviour: true }];
      context.report(REDUNDANT_CAST, span, `This is declared as ${to} already`, { tag: 'unnecessary', fixes });
    },
  },
};
