import type { KphpCheck } from '../check.ts';
import { access } from './access.ts';
import { conflicts } from './conflicts.ts';
import { declarations } from './declarations.ts';
import { emptyTypes } from './empty-types.ts';
import { indexing } from './indexing.ts';
import { mismatches } from './mismatches.ts';
import { missingTypes } from './missing-types.ts';
import { nullTests } from './null-tests.ts';
import { operands } from './operands.ts';

export const VERDICT_CHECKS: readonly KphpCheck[] = [
  declarations,
  missingTypes,
  access,
  mismatches,
  conflicts,
  emptyTypes,
  operands,
  indexing,
  nullTests,
];
