// The fixture format, which docs/contributing.md describes.
export interface Fixture {
  config: object;
  /** Code prefixes to compare; empty for all. */
  only: string[];
  /** By path relative to the root, without cursor marks. */
  files: Map<string, string>;
  /** By name; the name of a bare cursor is empty. */
  cursors: Map<string, { file: string; offset: number }>;
}

const DIRECTIVE = /^\/\/- (config|only|file): ?(.*)\r?\n?/;
const CURSOR = /\/\*\|(\w*)\*\//;

export function parseFixture(text: string): Fixture {
  const fixture: Fixture = { config: {}, only: [], files: new Map(), cursors: new Map() };
  let file = 'index.php';
  for (const line of text.split(/(?<=\n)/)) {
    const [, directive, value = ''] = DIRECTIVE.exec(line) ?? [];
    if (directive === 'config') fixture.config = JSON.parse(value);
    else if (directive === 'only') fixture.only = value.trim().split(/\s+/);
    else if (directive === 'file') {
      file = value.trim();
      fixture.files.set(file, '');
    } else if (fixture.files.has(file) || line.trim()) fixture.files.set(file, (fixture.files.get(file) ?? '') + line);
  }
  for (let [name, content] of fixture.files) {
    for (let mark = CURSOR.exec(content); mark; mark = CURSOR.exec(content)) {
      fixture.cursors.set(mark[1] ?? '', { file: name, offset: mark.index });
      content = content.replace(CURSOR, '');
    }
    fixture.files.set(name, content);
  }
  return fixture;
}
