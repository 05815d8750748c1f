import { tooFewArguments, tooManyArguments } from './calls/argument-count.ts';
import { argumentType } from './calls/argument-type.ts';
import { formatArguments } from './calls/format-arguments.ts';
import { namedArgument } from './calls/named-argument.ts';
import { notCallable } from './calls/not-callable.ts';
import { referenceArgument } from './calls/reference-argument.ts';
import { cyclicInheritance } from './classes/cyclic-inheritance.ts';
import { finalOverride } from './classes/final-override.ts';
import { incompatibleOverride } from './classes/incompatible-override.ts';
import { invalidSupertype } from './classes/invalid-supertype.ts';
import { nothingOverridden } from './classes/nothing-overridden.ts';
import { tentativeReturnType } from './classes/tentative-return-type.ts';
import { traitConflict } from './classes/trait-conflict.ts';
import { unimplementedMethod } from './classes/unimplemented-method.ts';
import { unmetRequirement } from './classes/unmet-requirement.ts';
import { invalidJump } from './control/invalid-jump.ts';
import { redundantCheck } from './control/redundant-check.ts';
import { unhandledMatch } from './control/unhandled-match.ts';
import { unreachableCode } from './control/unreachable-code.ts';
import { duplicateDeclaration } from './declarations/duplicate-declaration.ts';
import { invalidMember } from './declarations/invalid-member.ts';
import { invalidSignature } from './declarations/invalid-signature.ts';
import { misplacedStatement } from './declarations/misplaced-statement.ts';
import { abstractCall, notInstantiable } from './members/abstract-use.ts';
import { dynamicProperty } from './members/dynamic-property.ts';
import { inaccessibleMember } from './members/inaccessible-member.ts';
import { mixedAccess, nonObjectAccess, nullAccess } from './members/non-object-access.ts';
import { readonlyWrite } from './members/readonly-write.ts';
import { staticAccess } from './members/static-access.ts';
import { undefinedClassConstant } from './members/undefined-class-constant.ts';
import { undefinedMethod } from './members/undefined-method.ts';
import { undefinedProperty } from './members/undefined-property.ts';
import { noClassScope } from './names/no-class-scope.ts';
import { possiblyUndefinedVariable } from './names/possibly-undefined-variable.ts';
import { undefinedClass } from './names/undefined-class.ts';
import { undefinedConstant } from './names/undefined-constant.ts';
import { undefinedFunction } from './names/undefined-function.ts';
import { undefinedVariable } from './names/undefined-variable.ts';
import { phpdocConflict } from './phpdoc/phpdoc-conflict.ts';
import { phpdocParameter } from './phpdoc/phpdoc-parameter.ts';
import { phpdocSyntax, phpdocUndefinedClass } from './phpdoc/phpdoc-types.ts';
import { dataProvider } from './phpunit/data-provider.ts';
import type { Rule } from './rule.ts';
import { unusedImport } from './unused/unused-import.ts';
import { unusedMember } from './unused/unused-member.ts';
import { unusedVariable } from './unused/unused-variable.ts';
import { defaultType } from './values/default-type.ts';
import { duplicateKey } from './values/duplicate-key.ts';
import { invalidOperand } from './values/invalid-operand.ts';
import { missingReturn } from './values/missing-return.ts';
import { propertyType } from './values/property-type.ts';
import { returnType } from './values/return-type.ts';
import { deprecated } from './versions/deprecated.ts';
import { deprecatedIniOption } from './versions/deprecated-ini-option.ts';
import { deprecatedSyntax } from './versions/deprecated-syntax.ts';
import { removedSyntax } from './versions/removed-syntax.ts';
import { unavailableBuiltin } from './versions/unavailable-builtin.ts';
import { unavailableSyntax } from './versions/unavailable-syntax.ts';

/** The one place where a rule is registered. */
export const PHP_RULES: readonly Rule[] = [
  noClassScope,
  undefinedClass,
  undefinedConstant,
  undefinedFunction,
  undefinedVariable,
  possiblyUndefinedVariable,
  notInstantiable,
  abstractCall,
  dynamicProperty,
  inaccessibleMember,
  nonObjectAccess,
  nullAccess,
  mixedAccess,
  readonlyWrite,
  staticAccess,
  undefinedClassConstant,
  undefinedMethod,
  undefinedProperty,
  tooFewArguments,
  tooManyArguments,
  argumentType,
  formatArguments,
  namedArgument,
  notCallable,
  referenceArgument,
  defaultType,
  duplicateKey,
  invalidOperand,
  missingReturn,
  propertyType,
  returnType,
  invalidJump,
  redundantCheck,
  unhandledMatch,
  unreachableCode,
  cyclicInheritance,
  finalOverride,
  incompatibleOverride,
  invalidSupertype,
  nothingOverridden,
  tentativeReturnType,
  traitConflict,
  unimplementedMethod,
  unmetRequirement,
  duplicateDeclaration,
  invalidMember,
  invalidSignature,
  misplacedStatement,
  unusedImport,
  unusedMember,
  unusedVariable,
  deprecatedIniOption,
  deprecatedSyntax,
  deprecated,
  unavailableBuiltin,
  unavailableSyntax,
  removedSyntax,
  phpdocConflict,
  phpdocParameter,
  phpdocSyntax,
  phpdocUndefinedClass,
  dataProvider,
];
