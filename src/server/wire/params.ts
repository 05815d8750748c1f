import { ErrorCodes, type Position, type Range, ResponseError } from 'vscode-languageserver';
import { asObject } from '../../base/json.ts';

function invalid(name: string, expected: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, `The parameter "${name}" must be ${expected}`);
}

export function expectString(value: unknown, name: string): string {
  if (typeof value !== 'string') throw invalid(name, 'a string');
  return value;
}

export function expectList<T>(value: readonly T[] | null | undefined, name: string): readonly T[] {
  if (!Array.isArray(value)) throw invalid(name, 'a list');
  return value;
}

export function expectPosition(value: unknown): Position {
  if (!isPosition(value)) throw invalid('position', 'a line and a character, both whole numbers from 0');
  return value;
}

export function expectRange(value: unknown): Range {
  const { start, end } = asObject(value);
  if (!isPosition(start) || !isPosition(end)) throw invalid('range', 'a start and an end position');
  return { start, end };
}

/** Looser than `Position.is`, since clients say "the end" with numbers past 2^31. */
function isPosition(value: unknown): value is Position {
  const { line, character } = asObject(value);
  return [line, character].every((number) => Number.isInteger(number) && (number as number) >= 0);
}
