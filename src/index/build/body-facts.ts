// What symbol tables need to know of function bodies. It is read from their text, so that a table is the same
// whether or not the parser skipped them.
import type { Span } from '../../base/span.ts';

const MAY_DECLARE =
  /\b(?:function\s+&?\s*[\w\u0080-\uffff]+\s*\(|(?:define|class_alias)\s*\(|new\s+(?:#\[|(?:readonly\s+)?class\b)|(?:class|interface|trait|enum)\s+[\w\u0080-\uffff]+\s*(?:[{:/#]|extends\b|implements\b))/i;
const EXTRA_ARGUMENTS = /func_(?:get_args?|num_args)\s*\(/i;
const THIS_ASSIGNMENT = /\$this->([a-zA-Z_\u0080-\uffff][\w\u0080-\uffff]*)(?:\[[^\]\n]*\])*\s*(?:\?\?)?=(?![=>])/g;

/** True if the body surely holds nothing that a symbol table needs its tree for. */
export function canSkipBody(text: string, start: number, end: number): boolean {
  return !MAY_DECLARE.test(text.slice(start, end));
}

export function readsExtraArguments(text: string, body: Span): boolean {
  return EXTRA_ARGUMENTS.test(text.slice(body.start, body.end));
}

/** Each `$this->name =` in a body; the span is that of the name. */
export function assignedProperties(text: string, body: Span): (Span & { name: string })[] {
  const code = text.slice(body.start, body.end);
  const assigned: (Span & { name: string })[] = [];
  for (let match = THIS_ASSIGNMENT.exec(code); match; match = THIS_ASSIGNMENT.exec(code)) {
    const name = match[1] ?? '';
    const start = body.start + match.index + '$this->'.length;
    assigned.push({ name, start, end: start + name.length });
  }
  return assigned;
}
