import path from 'node:path';

/** From a path as the user or the system spells it to the analyser's form: absolute, with forward slashes. */
export function toInternalPath(file: string, base: string = process.cwd(), platform: path.PlatformPath = path): string {
  const resolved = platform.resolve(base, file);
  if (platform.sep === '/') return resolved;
  return resolved.replaceAll('\\', '/').replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());
}
