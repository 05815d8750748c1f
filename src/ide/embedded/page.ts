import css from 'vscode-css-languageservice';
import html from 'vscode-html-languageservice';
import { type Span, touches } from '../../base/span.ts';
import type { SourceFile } from '../../syntax/tree.ts';
import { htmlSpans, keepOnly } from './html-spans.ts';

/** Their Markdown has inline images, and their plain text says the same. */
const PLAIN_TEXT = {
  clientCapabilities: {
    textDocument: {
      completion: { completionItem: { documentationFormat: [html.MarkupKind.PlainText] } },
      hover: { contentFormat: [html.MarkupKind.PlainText] },
    },
  },
};

export const HTML = html.getLanguageService(PLAIN_TEXT);
export const CSS = css.getCSSLanguageService(PLAIN_TEXT);

interface Region extends Span {
  readonly kind: 'styleSheet' | 'styleAttribute' | 'script';
}

/** One language's part of a template, with all else blanked. */
export interface View {
  readonly language: 'html' | 'css' | 'javascript';
  readonly document: html.TextDocument;
}

/** The page that a PHP template writes, taken apart by language. */
export class Page {
  readonly html: View;
  private readonly regions: readonly Region[];

  constructor(tree: SourceFile) {
    this.html = view('html', keepOnly(tree.text, htmlSpans(tree)));
    this.regions = findRegions(this.html.document.getText());
  }

  styleSheets(): View {
    return view('css', this.only('styleSheet'));
  }

  viewAt(offset: number): View {
    const region = this.regions.find((each) => touches(each, offset));
    switch (region?.kind) {
      case undefined:
        return this.html;
      case 'script':
        return view('javascript', this.only('script'));
      case 'styleSheet':
        return this.styleSheets();
      case 'styleAttribute': {
        // A selector and a brace take the place of `="`, to make a rule of the declarations.
        const text = keepOnly(this.html.document.getText(), [region]);
        return view('css', `${text.slice(0, region.start - 2)}_{${text.slice(region.start, region.end)}}`);
      }
    }
  }

  private only(kind: Region['kind']): string {
    return keepOnly(
      this.html.document.getText(),
      this.regions.filter((region) => region.kind === kind),
    );
  }
}

function view(language: View['language'], text: string): View {
  return { language, document: html.TextDocument.create(`embedded:page.${language}`, language, 0, text) };
}

function findRegions(text: string): Region[] {
  const regions: Region[] = [];
  const scanner = HTML.createScanner(text);
  let attribute = '';
  for (let token = scanner.scan(); token !== html.TokenType.EOS; token = scanner.scan()) {
    const [start, end] = [scanner.getTokenOffset(), scanner.getTokenEnd()];
    if (token === html.TokenType.Styles) regions.push({ kind: 'styleSheet', start, end });
    else if (token === html.TokenType.Script) regions.push({ kind: 'script', start, end });
    else if (token === html.TokenType.AttributeName) attribute = scanner.getTokenText().toLowerCase();
    else if (token === html.TokenType.AttributeValue && attribute === 'style' && /['"]/.test(text.charAt(start))) {
      const isClosed = end - start > 1 && text[end - 1] === text[start];
      regions.push({ kind: 'styleAttribute', start: start + 1, end: isClosed ? end - 1 : end });
    }
  }
  return regions;
}
