import type { StringLiteral } from '../../syntax/tree.ts';
import { typeText } from '../text/declaration.ts';
import { expectationOf } from './expected.ts';
import { candidatesOn } from './members.ts';
import { type Candidate, candidate, type Offer, Relevance, type Request } from './request.ts';
import { escapeString, keysAt, literalStrings } from './values.ts';
import { variablesInScope } from './variables.ts';

/** Inside quotes or a heredoc. */
export function stringOffer(request: Request): Offer | undefined {
  const { site, start, end, typed, before } = request;
  const { node } = site;
  const quote = node.kind === 'string' ? node.quote : 'part';
  if (quote !== 'single' && quote !== 'nowdoc') {
    if (typed.startsWith('$') && !before.endsWith('\\')) return { start, end, candidates: variablesInScope(request) };
    const variable = /\$(\w+)\??->$/.exec(before)?.[1];
    if (variable) return { start, end, candidates: propertiesOf(request, variable) };
  }
  return node.kind === 'string' && (quote === 'single' || quote === 'double') ? contentOffer(request, node) : undefined;
}

/** The parser sees `"$a->"` as a variable and then text. */
function propertiesOf(request: Request, name: string): Candidate[] {
  const { document, start } = request;
  const flow = document.localFlow(start);
  const type = flow.variables.find((variable) => variable.name === name)?.type;
  const members = type ? candidatesOn(request, { type, form: 'instance', from: flow.frameAt(start).selfClass }) : [];
  return members.filter((member) => member.build()?.kind === 'property');
}

function contentOffer(request: Request, literal: StringLiteral): Offer | undefined {
  const { document, site, offset } = request;
  const quote = document.text.charAt(literal.start);
  const start = literal.start + 1;
  const isClosed = literal.end > start && document.text[literal.end - 1] === quote;
  const end = isClosed ? literal.end - 1 : offset;
  if (offset > end || /[\r\n]/.test(document.text.slice(start, end))) return undefined;
  const content = (value: string, kind: 'key' | 'value', description?: string): Candidate => {
    const label = escapeString(value, quote);
    return candidate({ label, kind, description, text: isClosed ? label : label + quote }, Relevance.expected);
  };
  const keys = keysAt(request, site).filter(({ key }) => typeof key === 'string');
  const expected = expectationOf(document, site)?.type;
  const candidates = [
    ...keys.map(({ key, type }) => content(String(key), 'key', typeText(type))),
    ...(expected ? literalStrings(expected).map((value) => content(value, 'value')) : []),
  ];
  return { start, end, candidates };
}
