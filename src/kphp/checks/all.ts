import type { KphpCheck } from '../check.ts';
import { sourceChecks } from './source/all.ts';

export const CHECKS: readonly KphpCheck[] = [sourceChecks];
