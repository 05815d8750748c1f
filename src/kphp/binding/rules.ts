import type { RuleInfo } from '../../base/finding.ts';
import type { TypeFault } from '../program/doc-types.ts';

export const UNKNOWN_FUNCTION: RuleInfo = {
  code: 'kphp/unknown-function',
  severity: 'error',
  explanation:
    'A function is neither built into KPHP nor declared in a compiled file. KPHP lacks part of the PHP library, matches names by case, and keeps all functions in one namespace.',
  bad: '$numbers = [1, 2];\necho end($numbers);',
  good: '$numbers = [1, 2];\necho array_last_value($numbers);',
};

export const UNKNOWN_CLASS: RuleInfo = {
  code: 'kphp/unknown-class',
  severity: 'error',
  explanation:
    'KPHP cannot find a class. It looks among its built-in classes and the required files, then by Composer’s PSR-4 and PSR-0 maps, then for `Name/Space/Class.php` in the include folders. In a type, any word that is not one of its keywords is a class name.',
  bad: '/** @param number $n */\nfunction show($n) { echo $n; }\nshow(1);',
  good: '/** @param float $n */\nfunction show($n) { echo $n; }\nshow(1);',
};

export const CLASS_NOT_LOADED: RuleInfo = {
  code: 'kphp/class-not-loaded',
  severity: 'error',
  explanation:
    'The file of a class exists, but the compiler has not got the class from it. It loads a class that code, a native type, `@param` or `@var` names; `@return` alone does not load one.',
  bad: '//- file: index.php\n<?php\n/** @return User */\nfunction nobody() { return null; }\nnobody();\n//- file: User.php\n<?php\nclass User {}',
  good: '//- file: index.php\n<?php\nfunction nobody(): ?User { return null; }\nnobody();\n//- file: User.php\n<?php\nclass User {}',
};

export const UNKNOWN_MEMBER: RuleInfo = {
  code: 'kphp/unknown-member',
  severity: 'error',
  explanation:
    'A class has no such method or field. KPHP goes by the declared class of an object, matches names by case, and has no dynamic fields or magic accessors.',
  bad: 'class User {}\n$user = new User();\n$user->id = 1;',
  good: 'class User { public int $id = 0; }\n$user = new User();\n$user->id = 1;',
};

export const UNKNOWN_CONSTANT: RuleInfo = {
  code: 'kphp/unknown-constant',
  severity: 'error',
  explanation: 'A constant is not defined in any compiled file, or is defined in terms of itself.',
  bad: 'echo LIMIT;',
  good: 'const LIMIT = 10;\necho LIMIT;',
};

export const UNKNOWN_FILE: RuleInfo = {
  code: 'kphp/unknown-file',
  severity: 'error',
  explanation:
    'The file of a `require` cannot be found while compiling. The path must be made of string literals, `__DIR__`, `__FILE__` and `dirname()` of those, and is searched for in `kphp.includeDirs`, beside the file, and in the root.',
  bad: "//- file: index.php\n<?php\n$name = 'lib.php';\nrequire_once $name;\n//- file: lib.php\n<?php",
  good: "//- file: index.php\n<?php\nrequire_once __DIR__ . '/lib.php';\n//- file: lib.php\n<?php",
};

export const REDECLARATION: RuleInfo = {
  code: 'kphp/redeclaration',
  severity: 'error',
  explanation:
    'A function, class, constant, parameter or static variable is declared twice. KPHP reads every declaration of every compiled file, whatever condition stands around it.',
  bad: "if (rand(0, 1)) { define('MODE', 1); } else { define('MODE', 2); }",
  good: "define('MODE', rand(0, 1) ? 1 : 2);",
};

export const ARGUMENT_COUNT: RuleInfo = {
  code: 'kphp/argument-count',
  severity: 'error',
  explanation:
    'A call has too few or too many arguments. KPHP does not ignore extra ones, and unpacks an array only into a variadic parameter, unless the array is a literal.',
  bad: 'function twice(int $n): int { return 2 * $n; }\necho twice(1, 2);',
  good: 'function twice(int $n): int { return 2 * $n; }\necho twice(1);',
};

export const INVALID_CALL: RuleInfo = {
  code: 'kphp/invalid-call',
  severity: 'error',
  explanation:
    'Something is called or created in a way that it does not allow. A static method takes `::` and an instance method `->`; abstract classes cannot be created; `$class::` and `new $class` need a name that is known while compiling.',
  bad: 'class Clock { public static function now(): int { return 1; } }\necho (new Clock())->now();',
  good: 'class Clock { public static function now(): int { return 1; } }\necho Clock::now();',
};

export const UNKNOWN_RECEIVER: RuleInfo = {
  code: 'kphp/unknown-receiver',
  severity: 'error',
  explanation:
    'KPHP cannot tell the class on the left of `->`. It binds members before it infers types, so it goes by declarations, `new` and earlier assignments only; what callers pass does not count.',
  bad: 'class User { public int $id = 0; }\nfunction show($user) { echo $user->id; }\nshow(new User());',
  good: 'class User { public int $id = 0; }\nfunction show(User $user) { echo $user->id; }\nshow(new User());',
};

export const CONFLICTING_CLASS: RuleInfo = {
  code: 'kphp/conflicting-class',
  severity: 'error',
  explanation:
    'A variable or result whose members are used is given two different classes. KPHP takes its class from the first value, and later values must be of that class or a subclass. Declare the common type with `@var` or `@return`.',
  bad: 'interface Pet { function name(): string; }\nclass Cat implements Pet { function name(): string { return "cat"; } }\nclass Dog implements Pet { function name(): string { return "dog"; } }\n$pet = new Cat();\n$pet = new Dog();\necho $pet->name();',
  good: 'interface Pet { function name(): string; }\nclass Cat implements Pet { function name(): string { return "cat"; } }\nclass Dog implements Pet { function name(): string { return "dog"; } }\n/** @var Pet $pet */\n$pet = new Cat();\n$pet = new Dog();\necho $pet->name();',
};

export const INVALID_CALLABLE: RuleInfo = {
  code: 'kphp/invalid-callable',
  severity: 'error',
  explanation:
    'A value is called, or passed as a callback, but KPHP cannot tell which function it is. It takes closures, typed `callable(…)` values, and literal names of functions marked `@kphp-required`; a callback must take just the arguments that it will be given.',
  bad: "function twice(int $n): int { return 2 * $n; }\n$name = 'twice';\necho $name(1);",
  good: 'function twice(int $n): int { return 2 * $n; }\n$call = fn(int $n) => twice($n);\necho $call(1);',
};

export const GENERIC_ARGUMENT: RuleInfo = {
  code: 'kphp/generic-argument',
  severity: 'error',
  explanation:
    'The type arguments of a generic call cannot be told, disagree, or break their bounds. KPHP tells them from declarations and literals, before inference; write them out as `f/*<T>*/(…)` where that is not enough.',
  bad: '/**\n * @kphp-generic T\n * @param T $value\n */\nfunction show($value) { var_dump($value); }\nshow(time() + 1);',
  good: '/**\n * @kphp-generic T\n * @param T $value\n */\nfunction show($value) { var_dump($value); }\nshow/*<int>*/(time() + 1);',
};

export const INVALID_TYPE: RuleInfo = {
  code: 'kphp/invalid-type',
  severity: 'error',
  explanation:
    'A declaration names something that is not a type in KPHP, or contradicts another. Traits are not types; a union cannot mix instances with other values; a bare `callable` or `object` may only be the whole type of a parameter; a variable has one `@var`.',
  bad: 'function run(?callable $then) {}\nrun(null);',
  good: '/** @param ?callable():void $then */\nfunction run(?callable $then) {}\nrun(null);',
};

export const FFI_TYPE: RuleInfo = {
  code: 'kphp/ffi-type',
  severity: 'error',
  explanation:
    'An FFI type, call, field or value does not agree with the C declarations. KPHP types C values while compiling, and converts PHP values to C only where no information is lost.',
  bad: "$libc = FFI::cdef('int abs(int n);');\necho $libc->abs('1');",
  good: "$libc = FFI::cdef('int abs(int n);');\necho $libc->abs(1);",
};

export const CLASS_ACCESS: RuleInfo = {
  code: 'kphp/class-access',
  severity: 'error',
  explanation:
    'A class is named where KPHP does not allow it. A class whose file is not named after it is private to that file; a trait cannot be used directly; `static` cannot stand in an instance method of a class that has subclasses, nor `$this` outside one.',
  bad: "//- file: index.php\n<?php\nrequire_once 'models.php';\nnew User();\n//- file: models.php\n<?php\nclass User {}",
  good: '//- file: index.php\n<?php\nnew User();\n//- file: User.php\n<?php\nclass User {}',
};

export const VISIBILITY: RuleInfo = {
  code: 'kphp/visibility',
  severity: 'error',
  explanation: 'A private or protected member is used from outside the classes that may see it.',
  bad: 'class User { private int $id = 0; }\necho (new User())->id;',
  good: 'class User { public int $id = 0; }\necho (new User())->id;',
};

export const RULE_OF_FAULT: Readonly<Record<TypeFault, RuleInfo>> = {
  unknownClass: UNKNOWN_CLASS,
  unloadedClass: CLASS_NOT_LOADED,
  notAType: INVALID_TYPE,
  conflict: INVALID_TYPE,
  foreign: FFI_TYPE,
};

export const BINDING_RULES: readonly RuleInfo[] = [
  UNKNOWN_FUNCTION,
  UNKNOWN_CLASS,
  CLASS_NOT_LOADED,
  UNKNOWN_MEMBER,
  UNKNOWN_CONSTANT,
  UNKNOWN_FILE,
  REDECLARATION,
  ARGUMENT_COUNT,
  INVALID_CALL,
  UNKNOWN_RECEIVER,
  CONFLICTING_CLASS,
  INVALID_CALLABLE,
  GENERIC_ARGUMENT,
  INVALID_TYPE,
  FFI_TYPE,
  CLASS_ACCESS,
  VISIBILITY,
];
