export { type CheckOptions, type CheckResult, check } from './session/api/check.ts';
export { openSession, type Session, type SessionOptions } from './session/api/session.ts';
export type * from './session/api/types.ts';
export type { Config } from './session/config/config.ts';
