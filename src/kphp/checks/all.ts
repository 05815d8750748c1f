import type { KphpCheck } from '../check.ts';
import { accessCheck } from '../modulite/access-check.ts';
import { manifestCheck } from '../modulite/manifest-check.ts';
import { classFileLogic } from './classes/class-file-logic.ts';
import { configuration } from './classes/configuration.ts';
import { diamond } from './classes/diamond.ts';
import { immutableClass } from './classes/immutable-class.ts';
import { incompatibleSignature } from './classes/incompatible-signature.ts';
import { invalidBase } from './classes/invalid-base.ts';
import { invalidOverride } from './classes/invalid-override.ts';
import { jobMessage } from './classes/job-message.ts';
import { memcacheClass } from './classes/memcache-class.ts';
import { missingMethod } from './classes/missing-method.ts';
import { noImplementation } from './classes/no-implementation.ts';
import { traitCollision } from './classes/trait-collision.ts';
import { assignmentForm } from './code/assignment-form.ts';
import { builtinArgument } from './code/builtin-argument.ts';
import { constWrite } from './code/const-write.ts';
import { ffiCallback } from './code/ffi-callback.ts';
import { foreachReference } from './code/foreach-reference.ts';
import { invalidTarget } from './code/invalid-target.ts';
import { libExport } from './code/lib-export.ts';
import { reference } from './code/reference.ts';
import { repeatedCase } from './code/repeated-case.ts';
import { resultTags } from './code/result-tags.ts';
import { temporaryOperand } from './code/temporary-operand.ts';
import { functionsFile } from './functions-file.ts';
import { colours } from './graph/colours.ts';
import { exceptions } from './graph/exceptions.ts';
import { resumable } from './graph/resumable.ts';
import { jsonCall } from './json/json-call.ts';
import { jsonTag } from './json/json-tag.ts';
import { serializedField } from './serialization/serialized-field.ts';
import { storedInstance } from './serialization/stored-instance.ts';
import { functionTag } from './tags/function-tag.ts';
import { genericTag } from './tags/generic-tag.ts';
import { typedTag } from './tags/typed-tag.ts';
import { duplicateKey } from './warnings/duplicate-key.ts';
import { evaluationOrder } from './warnings/evaluation-order.ts';
import { foreachShadow } from './warnings/foreach-shadow.ts';
import { noEffect } from './warnings/no-effect.ts';
import { suspiciousOperands } from './warnings/suspicious-operands.ts';
import { variableMember } from './warnings/variable-member.ts';

export const CHECKS: readonly KphpCheck[] = [
  functionsFile,
  classFileLogic,
  configuration,
  diamond,
  immutableClass,
  incompatibleSignature,
  invalidBase,
  invalidOverride,
  jobMessage,
  memcacheClass,
  missingMethod,
  noImplementation,
  traitCollision,
  assignmentForm,
  builtinArgument,
  constWrite,
  ffiCallback,
  foreachReference,
  invalidTarget,
  libExport,
  reference,
  repeatedCase,
  resultTags,
  temporaryOperand,
  colours,
  exceptions,
  resumable,
  jsonCall,
  jsonTag,
  serializedField,
  storedInstance,
  functionTag,
  genericTag,
  typedTag,
  duplicateKey,
  evaluationOrder,
  foreachShadow,
  noEffect,
  suspiciousOperands,
  variableMember,
  accessCheck,
  manifestCheck,
];
