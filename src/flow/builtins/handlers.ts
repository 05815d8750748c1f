import { CALLBACK_HANDLERS } from './callbacks.ts';
import type { BuiltinHandler } from './handler.ts';

export const BUILTIN_HANDLERS: ReadonlyMap<string, BuiltinHandler> = new Map(Object.entries({ ...CALLBACK_HANDLERS }));
