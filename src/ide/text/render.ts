import type { Location } from '../../base/span.ts';
import type { Block, RichText } from '../results.ts';
import { codeFence, codeSpan, escapeText, link, safeProse } from './markdown.ts';

/** `linkTo` gives the URI that opens a place; without it, places are only named. */
export function renderMarkdown(text: RichText, linkTo?: (place: Location) => string): string {
  return text.map((block) => markdownOf(block, linkTo)).join('\n\n');
}

export function renderPlainText(text: RichText): string {
  return text.map(plainTextOf).join('\n\n');
}

function markdownOf(block: Block, linkTo: ((place: Location) => string) | undefined): string {
  switch (block.kind) {
    case 'code':
      // Editors colour PHP only after its opening tag.
      return codeFence(
        block.language,
        `${block.language === 'php' && !block.text.includes('<?') ? '<?php\n' : ''}${block.text}`,
      );
    case 'prose':
      return safeProse(block.text);
    case 'tag':
      return joinTag(`_${escapeText(block.name)}_`, block.code && codeSpan(block.code), safeProse(block.text));
    case 'link':
      return link(block.text, block.url);
    case 'steps':
      return block.steps
        .map((step, index) => {
          const place = linkTo ? link(step.label, linkTo(step)) : escapeText(step.label);
          return `${index + 1}. ${escapeText(step.message)} (${place})`;
        })
        .join('\n');
  }
}

function plainTextOf(block: Block): string {
  switch (block.kind) {
    case 'code':
    case 'prose':
      return block.text;
    case 'tag':
      return joinTag(block.name, block.code, block.text);
    case 'link':
      return `${block.text}: ${block.url}`;
    case 'steps':
      return block.steps.map(({ message, label }, index) => `${index + 1}. ${message} (${label})`).join('\n');
  }
}

function joinTag(name: string, code: string, text: string): string {
  return [name, code, code && text && '—', text].filter(Boolean).join(' ');
}
