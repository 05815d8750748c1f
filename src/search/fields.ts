// phpgrep's template fields, such as `{{.Line}}` and `{{.x}}`.
import { applyEdits, type Span } from '../base/span.ts';
import { errorAt } from './pattern/fragment.ts';

export interface Field extends Span {
  readonly name: string;
}

const ACTION = /\{\{\s*\.(?:([\w\x80-\uffff]+)\s*\}\})?/g;

/** The fields of a template, in order. Throws an InputError at one that is not among `known`. */
export function findFields(role: string, template: string, known: readonly string[]): Field[] {
  return Array.from(template.matchAll(ACTION), ({ 0: text, 1: name, index: start }) => {
    const span = { start, end: start + text.length };
    if (name !== undefined && known.includes(name)) return { ...span, name };
    const problem = name === undefined ? 'a field is written {{.Name}}' : `there is no field ${name}`;
    throw errorAt(role, template, span, `${problem}; use one of ${known.join(', ')}`);
  });
}

export function fillFields(template: string, fields: readonly Field[], textOf: (name: string) => string): string {
  return applyEdits(
    template,
    fields.map(({ start, end, name }) => ({ start, end, text: textOf(name) })),
  );
}
