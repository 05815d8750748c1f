// How the stub files say what PHP's syntax cannot.

/** Stands for a default that PHP does not tell, and for a constant's value that varies. */
export const UNKNOWN_VALUE = 'UNKNOWN';

/** Marks a return type that an override may leave out. */
export const TENTATIVE_TAG = 'tentative-return';

/** Marks a class whose instances were resources before it came. */
export const RESOURCE_TAG = 'replaces-resource';

const KEYWORD_FUNCTIONS = new Set(['clone', 'die', 'exit']);

/** A function that bears a keyword's name cannot be declared, so it gets a trailing underscore. */
export function declarableName(name: string): string {
  return KEYWORD_FUNCTIONS.has(name) ? `${name}_` : name;
}

export function realName(declared: string): string {
  return declared.endsWith('_') && KEYWORD_FUNCTIONS.has(declared.slice(0, -1)) ? declared.slice(0, -1) : declared;
}
