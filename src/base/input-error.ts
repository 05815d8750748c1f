/** Something that the user gave is wrong: a path, a flag or a setting. The message is for them, and needs no stack. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
}

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
