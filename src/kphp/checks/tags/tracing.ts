const ATTRIBUTE = /\s*(\w+)\s*=\s*(\d+:\s*)?("(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|\S*)/y;

/** What is wrong with the arguments of `@kphp-tracing`, if anything. */
export function tracingProblem(text: string): string | undefined {
  let isAggregate = false;
  for (let offset = 0; offset < text.length; offset = ATTRIBUTE.lastIndex) {
    ATTRIBUTE.lastIndex = offset;
    const [, name = '', branch = '', value = ''] = ATTRIBUTE.exec(text) ?? [];
    if (!['title', 'level', 'aggregate', 'branch'].includes(name)) {
      return `@kphp-tracing takes title=, level=, aggregate= and branch=, not "${text.slice(offset).trim()}"; quote a text with spaces`;
    }
    if (name === 'level' && !/^0*[12]$/.test(value)) return 'The tracing level is 1 or 2';
    if (name === 'branch' && !isAggregate) return 'A tracing branch needs aggregate= before it; add that';
    if (name === 'branch' && !/^[123]:/.test(branch))
      return 'A tracing branch is written 1:title, with a number from 1 to 3';
    if (value === '' && (name === 'branch' || branch === ''))
      return `The tracing ${name} is empty; write one after the =`;
    isAggregate ||= name === 'aggregate';
  }
  return undefined;
}
