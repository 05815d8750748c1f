/** Whether a code is, or fits, a pattern in which `*` stands for any text. */
export function matchesCode(pattern: string, code: string): boolean {
  if (!pattern.includes('*')) return pattern === code;
  const [first = '', ...parts] = pattern.split('*');
  const last = parts.pop() ?? '';
  if (!code.startsWith(first)) return false;
  let at = first.length;
  for (const part of parts) {
    const found = code.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return code.slice(at).endsWith(last);
}
