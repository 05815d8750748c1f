import {
  type CompletionContext,
  CompletionItemKind,
  CompletionItemTag,
  type CompletionList,
  CompletionRequest,
  CompletionResolveRequest,
  CompletionTriggerKind,
  InsertTextFormat,
  type ServerCapabilities,
  type CompletionItem as WireItem,
} from 'vscode-languageserver';
import type { Span } from '../../base/span.ts';
import type { MarkupCompletion } from '../../ide/embedded/markup.ts';
import { completions, resolveCompletion } from '../../ide/features.ts';
import type { CompletionItem, CompletionKind } from '../../ide/results.ts';
import { toDocumentation } from '../convert/markup.ts';
import type { FileQuery, Requests } from '../requests.ts';
import { loadMarkup, templateAt } from './templates.ts';

const TRIGGER_CHARACTERS = ['$', '>', ':', '\\', '@', "'", '"', '<', '/'];
/** In PHP the others are operators, after which a list would only get in the way. */
const PHP_TRIGGER = /(?:[$\\@'"]|->|::)$/;

const KINDS: Readonly<Record<CompletionKind, CompletionItemKind>> = {
  namespace: CompletionItemKind.Module,
  class: CompletionItemKind.Class,
  interface: CompletionItemKind.Interface,
  trait: CompletionItemKind.Class,
  enum: CompletionItemKind.Enum,
  enumCase: CompletionItemKind.EnumMember,
  function: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  constructor: CompletionItemKind.Constructor,
  property: CompletionItemKind.Property,
  constant: CompletionItemKind.Constant,
  file: CompletionItemKind.File,
  variable: CompletionItemKind.Variable,
  parameter: CompletionItemKind.Variable,
  keyword: CompletionItemKind.Keyword,
  key: CompletionItemKind.Field,
  value: CompletionItemKind.Value,
  tag: CompletionItemKind.Keyword,
  template: CompletionItemKind.TypeParameter,
};

export function serveCompletion(requests: Requests): ServerCapabilities {
  requests.onDocument(CompletionRequest.type, 'index', (query, { position, context: trigger }) => {
    const offset = query.positions.offset(position);
    const template = templateAt(query, offset);
    if (!template) return completePhp(query, offset, trigger);
    return loadMarkup().then(({ markupCompletions }) => ({
      isIncomplete: false,
      items: markupCompletions(template, offset).map((item) => toMarkupItem(query, item, offset)),
    }));
  });

  requests.on(CompletionResolveRequest.type, (item, token) => {
    if (!item.data?.key) return item;
    return requests.inFile(item.data.uri, 'index', token, ({ context, file, client }) => {
      const formats = client.textDocument.completion?.completionItem?.documentationFormat;
      return { ...item, documentation: toDocumentation(resolveCompletion(context, file, item.data.key), formats) };
    });
  });

  const completionItem = { labelDetailsSupport: true };
  return { completionProvider: { triggerCharacters: TRIGGER_CHARACTERS, resolveProvider: true, completionItem } };
}

function completePhp(query: FileQuery, offset: number, trigger: CompletionContext | undefined): CompletionList | null {
  const isTyped = trigger?.triggerKind === CompletionTriggerKind.TriggerCharacter;
  if (isTyped && !PHP_TRIGGER.test(query.positions.lines.text.slice(Math.max(offset - 2, 0), offset))) return null;
  const found = completions(query.context, query.file, offset);
  const uri = query.convert.uri(query.file);
  const digits = String(found.items.length).length;
  const items = found.items.map((item, index) => ({
    ...toItem(query, item, found, offset),
    sortText: String(index).padStart(digits, '0'),
    data: item.key && { uri, key: item.key },
  }));
  return { isIncomplete: found.isIncomplete, items };
}

function toMarkupItem(query: FileQuery, item: MarkupCompletion, offset: number): WireItem {
  const formats = query.client.textDocument.completion?.completionItem?.documentationFormat;
  return {
    ...toItem(query, item, item, offset),
    sortText: item.sortText,
    documentation: toDocumentation(item.documentation, formats),
  };
}

function toItem({ client, positions }: FileQuery, item: CompletionItem, word: Span, offset: number): WireItem {
  const { completionItem: support = {}, completionItemKind } = client.textDocument.completion ?? {};
  const { label, signature, description, filterText, isDeprecated } = item;
  const snippet = support.snippetSupport ? item.snippet : undefined;
  const newText = snippet ?? item.text;
  const insert = positions.range({ start: word.start, end: offset });
  const kind = KINDS[item.kind];
  const detail = [signature, description].filter(Boolean).join(' ');
  return {
    label,
    // A client that says nothing of kinds knows only the protocol's first ones.
    kind: completionItemKind || kind <= CompletionItemKind.Reference ? kind : CompletionItemKind.Value,
    ...(detail && (support.labelDetailsSupport ? { labelDetails: { detail: signature, description } } : { detail })),
    ...(isDeprecated && (support.tagSupport ? { tags: [CompletionItemTag.Deprecated] } : { deprecated: true })),
    filterText,
    insertTextFormat: snippet === undefined ? undefined : InsertTextFormat.Snippet,
    textEdit:
      support.insertReplaceSupport && word.end > offset
        ? { newText, insert, replace: positions.range(word) }
        : { newText, range: insert },
    additionalTextEdits: item.edits?.map((edit) => positions.edit(edit)),
  };
}
