/**
 * PHP ignores the case of most names, so a mention may spell one differently. Where the old and the new name start or
 * end alike, that part stays as written, and renaming back restores it. A rename that changes only the case sets it.
 */
export function keepCase(written: string, oldName: string, newName: string): string {
  const lower = oldName.toLowerCase();
  if (written === oldName || written.toLowerCase() !== lower || newName.toLowerCase() === lower) return newName;
  const shortest = Math.min(oldName.length, newName.length);
  let head = 0;
  let tail = 0;
  while (head < shortest && oldName[head] === newName[head]) head++;
  while (head + tail < shortest && oldName.at(-1 - tail) === newName.at(-1 - tail)) tail++;
  return written.slice(0, head) + newName.slice(head, newName.length - tail) + written.slice(written.length - tail);
}
