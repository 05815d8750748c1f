<?php
// The reflection extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

class ReflectionException extends Exception {}

class Reflection
{
    /** @tentative-return */
    public static function getModifierNames(int $modifiers): array {}

    /**
     * @deprecated 7.4
     * @removed 8.0
     */
    public static function export(Reflector $reflector, $return = UNKNOWN) {}
}

interface Reflector extends Stringable
{
    /** @before 8.0 */
    public function __toString();

    /** @removed 7.4 */
    public static function export();
}

class ReflectionFunctionAbstract implements Reflector
{
    public string $name;

    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    /** @tentative-return */
    public function inNamespace(): bool {}

    /** @tentative-return */
    public function isClosure(): bool {}

    /** @tentative-return */
    public function isDeprecated(): bool {}

    /** @tentative-return */
    public function isInternal(): bool {}

    /** @tentative-return */
    public function isUserDefined(): bool {}

    /** @tentative-return */
    public function isGenerator(): bool {}

    /** @tentative-return */
    public function isVariadic(): bool {}

    /**
     * @since 8.1
     * @tentative-return
     */
    public function isStatic(): bool {}

    /** @tentative-return */
    public function getClosureThis(): ?object {}

    /** @tentative-return */
    public function getClosureScopeClass(): ?ReflectionClass {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function getClosureCalledClass(): ?ReflectionClass {}

    /** @since 8.1 */
    public function getClosureUsedVariables(): array {}

    /** @tentative-return */
    public function getDocComment(): string|false {}

    /** @tentative-return */
    public function getEndLine(): int|false {}

    /** @tentative-return */
    public function getExtension(): ?ReflectionExtension {}

    /** @tentative-return */
    public function getExtensionName(): string|false {}

    /** @tentative-return */
    public function getFileName(): string|false {}

    /** @tentative-return */
    public function getName(): string {}

    /** @tentative-return */
    public function getNamespaceName(): string {}

    /** @tentative-return */
    public function getNumberOfParameters(): int {}

    /** @tentative-return */
    public function getNumberOfRequiredParameters(): int {}

    /** @tentative-return */
    public function getParameters(): array {}

    /** @tentative-return */
    public function getShortName(): string {}

    /** @tentative-return */
    public function getStartLine(): int|false {}

    /** @tentative-return */
    public function getStaticVariables(): array {}

    /** @tentative-return */
    public function returnsReference(): bool {}

    /** @tentative-return */
    public function hasReturnType(): bool {}

    /** @tentative-return */
    public function getReturnType(): ?ReflectionType {}

    /** @since 8.1 */
    public function hasTentativeReturnType(): bool {}

    /** @since 8.1 */
    public function getTentativeReturnType(): ?ReflectionType {}

    /** @since 8.0 */
    public function getAttributes(?string $name = null, int $flags = 0): array {}
}

class ReflectionFunction extends ReflectionFunctionAbstract
{
    /** @var int */
    const IS_DEPRECATED = UNKNOWN;

    public function __construct(Closure|string $function) {}
    public function __toString(): string {}

    /** @since 8.2 */
    public function isAnonymous(): bool {}

    /**
     * @deprecated 8.0 as ReflectionFunction can no longer be constructed for disabled functions
     * @tentative-return
     */
    public function isDisabled(): bool {}

    /** @tentative-return */
    public function invoke(mixed ...$args): mixed {}

    /** @tentative-return */
    public function invokeArgs(array $args): mixed {}

    /** @tentative-return */
    public function getClosure(): Closure {}

    /**
     * @deprecated 7.4
     * @removed 8.0
     */
    public static function export($name, $return = UNKNOWN) {}
}

class ReflectionGenerator
{
    public function __construct(Generator $generator) {}

    /** @tentative-return */
    public function getExecutingLine(): int {}

    /** @tentative-return */
    public function getExecutingFile(): string {}

    /** @tentative-return */
    public function getTrace(int $options = DEBUG_BACKTRACE_PROVIDE_OBJECT): array {}

    /** @tentative-return */
    public function getFunction(): ReflectionFunctionAbstract {}

    /** @tentative-return */
    public function getThis(): ?object {}

    /** @tentative-return */
    public function getExecutingGenerator(): Generator {}

    /** @since 8.4 */
    public function isClosed(): bool {}
}

class ReflectionParameter implements Reflector
{
    public string $name;

    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    public function __construct($function, string|int $param) {}
    public function __toString(): string {}

    /** @tentative-return */
    public function getName(): string {}

    /** @tentative-return */
    public function isPassedByReference(): bool {}

    /** @tentative-return */
    public function canBePassedByValue(): bool {}

    /** @tentative-return */
    public function getDeclaringFunction(): ReflectionFunctionAbstract {}

    /** @tentative-return */
    public function getDeclaringClass(): ?ReflectionClass {}

    /**
     * @deprecated 8.0 use ReflectionParameter::getType() instead
     * @tentative-return
     */
    public function getClass(): ?ReflectionClass {}

    /** @tentative-return */
    public function hasType(): bool {}

    /** @tentative-return */
    public function getType(): ?ReflectionType {}

    /**
     * @deprecated 8.0 use ReflectionParameter::getType() instead
     * @tentative-return
     */
    public function isArray(): bool {}

    /**
     * @deprecated 8.0 use ReflectionParameter::getType() instead
     * @tentative-return
     */
    public function isCallable(): bool {}

    /** @tentative-return */
    public function allowsNull(): bool {}

    /** @tentative-return */
    public function getPosition(): int {}

    /** @tentative-return */
    public function isOptional(): bool {}

    /** @tentative-return */
    public function isDefaultValueAvailable(): bool {}

    /** @tentative-return */
    public function getDefaultValue(): mixed {}

    /** @tentative-return */
    public function isDefaultValueConstant(): bool {}

    /** @tentative-return */
    public function getDefaultValueConstantName(): ?string {}

    /** @tentative-return */
    public function isVariadic(): bool {}

    /** @since 8.0 */
    public function isPromoted(): bool {}

    /** @since 8.0 */
    public function getAttributes(?string $name = null, int $flags = 0): array {}

    /**
     * @deprecated 7.4
     * @removed 8.0
     */
    public static function export($function, $parameter, $return = UNKNOWN) {}
}

class ReflectionType implements Stringable
{
    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    /** @tentative-return */
    public function allowsNull(): bool {}

    public function __toString(): string {}

    /** @removed 8.0 */
    public function isBuiltin() {}
}

/** @since 7.1 */
class ReflectionNamedType extends ReflectionType
{
    /** @tentative-return */
    public function getName(): string {}

    /** @tentative-return */
    public function isBuiltin(): bool {}
}

/** @since 8.0 */
class ReflectionUnionType extends ReflectionType
{
    public function getTypes(): array {}
}

/** @since 8.1 */
class ReflectionIntersectionType extends ReflectionType
{
    public function getTypes(): array {}
}

class ReflectionMethod extends ReflectionFunctionAbstract
{
    /** @var int */
    const IS_STATIC = UNKNOWN;

    /** @var int */
    const IS_PUBLIC = UNKNOWN;

    /** @var int */
    const IS_PROTECTED = UNKNOWN;

    /** @var int */
    const IS_PRIVATE = UNKNOWN;

    /** @var int */
    const IS_ABSTRACT = UNKNOWN;

    /** @var int */
    const IS_FINAL = UNKNOWN;

    public string $class;
    public function __construct(object|string $objectOrMethod, ?string $method = null) {}

    /** @since 8.3 */
    public static function createFromMethodName(string $method): static {}

    public function __toString(): string {}

    /** @tentative-return */
    public function isPublic(): bool {}

    /** @tentative-return */
    public function isPrivate(): bool {}

    /** @tentative-return */
    public function isProtected(): bool {}

    /** @tentative-return */
    public function isAbstract(): bool {}

    /** @tentative-return */
    public function isFinal(): bool {}

    /** @tentative-return */
    public function isConstructor(): bool {}

    /** @tentative-return */
    public function isDestructor(): bool {}

    /** @tentative-return */
    public function getClosure(?object $object = null): Closure {}

    /** @tentative-return */
    public function getModifiers(): int {}

    /** @tentative-return */
    public function invoke(?object $object, mixed ...$args): mixed {}

    /** @tentative-return */
    public function invokeArgs(?object $object, array $args): mixed {}

    /** @tentative-return */
    public function getDeclaringClass(): ReflectionClass {}

    /** @tentative-return */
    public function getPrototype(): ReflectionMethod {}

    /** @since 8.2 */
    public function hasPrototype(): bool {}

    /**
     * @deprecated 8.5 as it has no effect since PHP 8.1
     * @tentative-return
     */
    public function setAccessible(bool $accessible): void {}

    /** @before 8.1 */
    public function isStatic() {}

    /**
     * @deprecated 7.4
     * @removed 8.0
     */
    public static function export($class, $name, $return = UNKNOWN) {}
}

class ReflectionClass implements Reflector
{
    const IS_IMPLICIT_ABSTRACT = 16;

    /** @var int */
    const IS_EXPLICIT_ABSTRACT = UNKNOWN;

    /** @var int */
    const IS_FINAL = UNKNOWN;

    /** @since 8.2 */
    const IS_READONLY = 65536;

    /** @since 8.4 */
    const SKIP_INITIALIZATION_ON_SERIALIZE = 8;

    /** @since 8.4 */
    const SKIP_DESTRUCTOR = 16;

    public string $name;

    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    public function __construct(object|string $objectOrClass) {}
    public function __toString(): string {}

    /** @tentative-return */
    public function getName(): string {}

    /** @tentative-return */
    public function isInternal(): bool {}

    /** @tentative-return */
    public function isUserDefined(): bool {}

    /** @tentative-return */
    public function isAnonymous(): bool {}

    /** @tentative-return */
    public function isInstantiable(): bool {}

    /** @tentative-return */
    public function isCloneable(): bool {}

    /** @tentative-return */
    public function getFileName(): string|false {}

    /** @tentative-return */
    public function getStartLine(): int|false {}

    /** @tentative-return */
    public function getEndLine(): int|false {}

    /** @tentative-return */
    public function getDocComment(): string|false {}

    /** @tentative-return */
    public function getConstructor(): ?ReflectionMethod {}

    /** @tentative-return */
    public function hasMethod(string $name): bool {}

    /** @tentative-return */
    public function getMethod(string $name): ReflectionMethod {}

    /** @tentative-return */
    public function getMethods(?int $filter = null): array {}

    /** @tentative-return */
    public function hasProperty(string $name): bool {}

    /** @tentative-return */
    public function getProperty(string $name): ReflectionProperty {}

    /** @tentative-return */
    public function getProperties(?int $filter = null): array {}

    /** @tentative-return */
    public function hasConstant(string $name): bool {}

    /**
     * @from 8.0
     * @tentative-return
     */
    public function getConstants(?int $filter = null): array {}

    /**
     * @before 8.0
     * @tentative-return
     */
    public function getConstants(): array {}

    /**
     * @since 7.1
     * @from 8.0
     * @tentative-return
     */
    public function getReflectionConstants(?int $filter = null): array {}

    /**
     * @since 7.1
     * @before 8.0
     * @tentative-return
     */
    public function getReflectionConstants(): array {}

    /** @tentative-return */
    public function getConstant(string $name): mixed {}

    /**
     * @since 7.1
     * @tentative-return
     */
    public function getReflectionConstant(string $name): ReflectionClassConstant|false {}

    /** @tentative-return */
    public function getInterfaces(): array {}

    /** @tentative-return */
    public function getInterfaceNames(): array {}

    /** @tentative-return */
    public function isInterface(): bool {}

    /** @tentative-return */
    public function getTraits(): array {}

    /** @tentative-return */
    public function getTraitNames(): array {}

    /** @tentative-return */
    public function getTraitAliases(): array {}

    /** @tentative-return */
    public function isTrait(): bool {}

    /** @since 8.1 */
    public function isEnum(): bool {}

    /** @tentative-return */
    public function isAbstract(): bool {}

    /** @tentative-return */
    public function isFinal(): bool {}

    /** @since 8.2 */
    public function isReadOnly(): bool {}

    /** @tentative-return */
    public function getModifiers(): int {}

    /** @tentative-return */
    public function isInstance(object $object): bool {}

    /** @tentative-return */
    public function newInstance(mixed ...$args): object {}

    /** @tentative-return */
    public function newInstanceWithoutConstructor(): object {}

    /** @tentative-return */
    public function newInstanceArgs(array $args = []): ?object {}

    /** @since 8.4 */
    public function newLazyGhost(callable $initializer, int $options = 0): object {}

    /** @since 8.4 */
    public function newLazyProxy(callable $factory, int $options = 0): object {}

    /** @since 8.4 */
    public function resetAsLazyGhost(object $object, callable $initializer, int $options = 0): void {}

    /** @since 8.4 */
    public function resetAsLazyProxy(object $object, callable $factory, int $options = 0): void {}

    /** @since 8.4 */
    public function initializeLazyObject(object $object): object {}

    /** @since 8.4 */
    public function isUninitializedLazyObject(object $object): bool {}

    /** @since 8.4 */
    public function markLazyObjectAsInitialized(object $object): object {}

    /** @since 8.4 */
    public function getLazyInitializer(object $object): ?callable {}

    /** @tentative-return */
    public function getParentClass(): ReflectionClass|false {}

    /** @tentative-return */
    public function isSubclassOf(ReflectionClass|string $class): bool {}

    /**
     * @from 8.3
     * @tentative-return
     */
    public function getStaticProperties(): array {}

    /**
     * @before 8.3
     * @tentative-return
     */
    public function getStaticProperties(): ?array {}

    /** @tentative-return */
    public function getStaticPropertyValue(string $name, mixed $default = UNKNOWN): mixed {}

    /** @tentative-return */
    public function setStaticPropertyValue(string $name, mixed $value): void {}

    /** @tentative-return */
    public function getDefaultProperties(): array {}

    /**
     * @since 7.2
     * @tentative-return
     */
    public function isIterable(): bool {}

    /** @tentative-return */
    public function isIterateable(): bool {}

    /** @tentative-return */
    public function implementsInterface(ReflectionClass|string $interface): bool {}

    /** @tentative-return */
    public function getExtension(): ?ReflectionExtension {}

    /** @tentative-return */
    public function getExtensionName(): string|false {}

    /** @tentative-return */
    public function inNamespace(): bool {}

    /** @tentative-return */
    public function getNamespaceName(): string {}

    /** @tentative-return */
    public function getShortName(): string {}

    /** @since 8.0 */
    public function getAttributes(?string $name = null, int $flags = 0): array {}

    /**
     * @deprecated 7.4
     * @removed 8.0
     */
    public static function export($argument, $return = UNKNOWN) {}
}

class ReflectionObject extends ReflectionClass
{
    public function __construct(object $object) {}
}

class ReflectionProperty implements Reflector
{
    /** @var int */
    const IS_STATIC = UNKNOWN;

    /** @since 8.1 */
    const IS_READONLY = 128;

    /** @var int */
    const IS_PUBLIC = UNKNOWN;

    /** @var int */
    const IS_PROTECTED = UNKNOWN;

    /** @var int */
    const IS_PRIVATE = UNKNOWN;

    /** @since 8.4 */
    const IS_ABSTRACT = 64;

    /** @since 8.4 */
    const IS_PROTECTED_SET = 2048;

    /** @since 8.4 */
    const IS_PRIVATE_SET = 4096;

    /** @since 8.4 */
    const IS_VIRTUAL = 512;

    /** @since 8.4 */
    const IS_FINAL = 32;

    public string $name;
    public string $class;

    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    public function __construct(object|string $class, string $property) {}
    public function __toString(): string {}

    /** @tentative-return */
    public function getName(): string {}

    /** @since 8.5 */
    public function getMangledName(): string {}

    /** @tentative-return */
    public function getValue(?object $object = null): mixed {}

    /** @tentative-return */
    public function setValue(mixed $objectOrValue, mixed $value = UNKNOWN): void {}

    /** @since 8.4 */
    public function getRawValue(object $object): mixed {}

    /** @since 8.4 */
    public function setRawValue(object $object, mixed $value): void {}

    /** @since 8.4 */
    public function setRawValueWithoutLazyInitialization(object $object, mixed $value): void {}

    /** @since 8.4 */
    public function skipLazyInitialization(object $object): void {}

    /** @since 8.4 */
    public function isLazy(object $object): bool {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function isInitialized(?object $object = null): bool {}

    /** @tentative-return */
    public function isPublic(): bool {}

    /** @tentative-return */
    public function isPrivate(): bool {}

    /** @tentative-return */
    public function isProtected(): bool {}

    /** @since 8.4 */
    public function isPrivateSet(): bool {}

    /** @since 8.4 */
    public function isProtectedSet(): bool {}

    /** @tentative-return */
    public function isStatic(): bool {}

    /** @since 8.1 */
    public function isReadOnly(): bool {}

    /** @tentative-return */
    public function isDefault(): bool {}

    /** @since 8.4 */
    public function isDynamic(): bool {}

    /** @since 8.4 */
    public function isAbstract(): bool {}

    /** @since 8.4 */
    public function isVirtual(): bool {}

    /** @since 8.0 */
    public function isPromoted(): bool {}

    /** @tentative-return */
    public function getModifiers(): int {}

    /** @tentative-return */
    public function getDeclaringClass(): ReflectionClass {}

    /** @tentative-return */
    public function getDocComment(): string|false {}

    /**
     * @deprecated 8.5 as it has no effect since PHP 8.1
     * @tentative-return
     */
    public function setAccessible(bool $accessible): void {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function getType(): ?ReflectionType {}

    /** @since 8.4 */
    public function getSettableType(): ?ReflectionType {}

    /**
     * @since 7.4
     * @tentative-return
     */
    public function hasType(): bool {}

    /** @since 8.0 */
    public function hasDefaultValue(): bool {}

    /**
     * @since 8.0
     * @tentative-return
     */
    public function getDefaultValue(): mixed {}

    /** @since 8.0 */
    public function getAttributes(?string $name = null, int $flags = 0): array {}

    /** @since 8.4 */
    public function hasHooks(): bool {}

    /** @since 8.4 */
    public function getHooks(): array {}

    /** @since 8.4 */
    public function hasHook(PropertyHookType $type): bool {}

    /** @since 8.4 */
    public function getHook(PropertyHookType $type): ?ReflectionMethod {}

    /** @since 8.4 */
    public function isFinal(): bool {}

    /**
     * @deprecated 7.4
     * @removed 8.0
     */
    public static function export($class, $name, $return = UNKNOWN) {}
}

/** @since 7.1 */
class ReflectionClassConstant implements Reflector
{
    /** @since 8.0 */
    const IS_PUBLIC = 1;

    /** @since 8.0 */
    const IS_PROTECTED = 2;

    /** @since 8.0 */
    const IS_PRIVATE = 4;

    /** @since 8.1 */
    const IS_FINAL = 32;

    public string $name;
    public string $class;

    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    public function __construct(object|string $class, string $constant) {}
    public function __toString(): string {}

    /** @tentative-return */
    public function getName(): string {}

    /** @tentative-return */
    public function getValue(): mixed {}

    /** @tentative-return */
    public function isPublic(): bool {}

    /** @tentative-return */
    public function isPrivate(): bool {}

    /** @tentative-return */
    public function isProtected(): bool {}

    /** @since 8.1 */
    public function isFinal(): bool {}

    /** @tentative-return */
    public function getModifiers(): int {}

    /** @tentative-return */
    public function getDeclaringClass(): ReflectionClass {}

    /** @tentative-return */
    public function getDocComment(): string|false {}

    /** @since 8.0 */
    public function getAttributes(?string $name = null, int $flags = 0): array {}

    /** @since 8.1 */
    public function isEnumCase(): bool {}

    /** @since 8.4 */
    public function isDeprecated(): bool {}

    /** @since 8.3 */
    public function hasType(): bool {}

    /** @since 8.3 */
    public function getType(): ?ReflectionType {}

    /**
     * @deprecated 7.4
     * @removed 8.0
     */
    public static function export($class, $name, $return = UNKNOWN) {}
}

class ReflectionExtension implements Reflector
{
    public string $name;

    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    public function __construct(string $name) {}
    public function __toString(): string {}

    /** @tentative-return */
    public function getName(): string {}

    /** @tentative-return */
    public function getVersion(): ?string {}

    /** @tentative-return */
    public function getFunctions(): array {}

    /** @tentative-return */
    public function getConstants(): array {}

    /** @tentative-return */
    public function getINIEntries(): array {}

    /** @tentative-return */
    public function getClasses(): array {}

    /** @tentative-return */
    public function getClassNames(): array {}

    /** @tentative-return */
    public function getDependencies(): array {}

    /** @tentative-return */
    public function info(): void {}

    /** @tentative-return */
    public function isPersistent(): bool {}

    /** @tentative-return */
    public function isTemporary(): bool {}

    /**
     * @deprecated 7.4
     * @removed 8.0
     */
    public static function export($name, $return = UNKNOWN) {}
}

class ReflectionZendExtension implements Reflector
{
    public string $name;

    /** @from 8.1 */
    private function __clone(): void {}

    /** @before 8.1 */
    final private function __clone(): void {}

    public function __construct(string $name) {}
    public function __toString(): string {}

    /** @tentative-return */
    public function getName(): string {}

    /** @tentative-return */
    public function getVersion(): string {}

    /** @tentative-return */
    public function getAuthor(): string {}

    /** @tentative-return */
    public function getURL(): string {}

    /** @tentative-return */
    public function getCopyright(): string {}

    /**
     * @deprecated 7.4
     * @removed 8.0
     */
    public static function export($name, $return = UNKNOWN) {}
}

/** @since 7.4 */
class ReflectionReference
{
    public static function fromArrayElement(array $array, string|int $key): ?ReflectionReference {}
    public function getId(): string {}
    private function __clone(): void {}
    private function __construct() {}
}

/** @since 8.0 */
class ReflectionAttribute implements Reflector
{
    const IS_INSTANCEOF = 2;

    /** @since 8.4 */
    public string $name;

    public function getName(): string {}
    public function getTarget(): int {}
    public function isRepeated(): bool {}
    public function getArguments(): array {}
    public function newInstance(): object {}

    /** @since 8.1 */
    public function __toString(): string {}

    private function __clone(): void {}
    private function __construct() {}
}

/** @since 8.1 */
class ReflectionEnum extends ReflectionClass
{
    public function __construct(object|string $objectOrClass) {}
    public function hasCase(string $name): bool {}
    public function getCase(string $name): ReflectionEnumUnitCase {}
    public function getCases(): array {}
    public function isBacked(): bool {}

    /** @from 8.2 */
    public function getBackingType(): ?ReflectionNamedType {}

    /** @before 8.2 */
    public function getBackingType(): ?ReflectionType {}
}

/** @since 8.1 */
class ReflectionEnumUnitCase extends ReflectionClassConstant
{
    public function __construct(object|string $class, string $constant) {}
    public function getEnum(): ReflectionEnum {}
    public function getValue(): UnitEnum {}
}

/** @since 8.1 */
class ReflectionEnumBackedCase extends ReflectionEnumUnitCase
{
    public function __construct(object|string $class, string $constant) {}
    public function getBackingValue(): string|int {}
}

/** @since 8.1 */
final class ReflectionFiber
{
    public function __construct(Fiber $fiber) {}
    public function getFiber(): Fiber {}
    public function getExecutingFile(): ?string {}
    public function getExecutingLine(): ?int {}
    public function getCallable(): callable {}
    public function getTrace(int $options = DEBUG_BACKTRACE_PROVIDE_OBJECT): array {}
}

/** @since 8.4 */
class ReflectionConstant implements Reflector
{
    public string $name;
    public function __construct(string $name) {}
    public function getName(): string {}
    public function getNamespaceName(): string {}
    public function getShortName(): string {}
    public function getValue(): mixed {}
    public function isDeprecated(): bool {}

    /** @since 8.5 */
    public function getFileName(): string|false {}

    /** @since 8.5 */
    public function getExtension(): ?ReflectionExtension {}

    /** @since 8.5 */
    public function getExtensionName(): string|false {}

    public function __toString(): string {}

    /** @since 8.5 */
    public function getAttributes(?string $name = null, int $flags = 0): array {}
}

/** @since 8.4 */
enum PropertyHookType: string
{
    case Get = 'get';
    case Set = 'set';
}
