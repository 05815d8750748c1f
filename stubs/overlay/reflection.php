<?php

class Reflection
{
    /** @return list<non-falsy-string> */
    function getModifierNames() {}
}

class ReflectionFunctionAbstract
{
    /** @return non-empty-string */
    function getName() {}

    /** @return array<string, mixed> */
    function getClosureUsedVariables() {}

    /** @return array<string, mixed> */
    function getStaticVariables() {}

    /** @return list<ReflectionParameter> */
    function getParameters() {}

    /** @return int<0, max> */
    function getNumberOfParameters() {}

    /** @return int<0, max> */
    function getNumberOfRequiredParameters() {}

    /** @return non-empty-string|false */
    function getFileName() {}

    /** @return int<1, max>|false */
    function getStartLine() {}

    /** @return int<1, max>|false */
    function getEndLine() {}

    /** @phpstan-assert-if-true !null $this->getReturnType() */
    function hasReturnType() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    function getAttributes() {}
}

class ReflectionFunction
{
    /** @throws ReflectionException */
    function __construct() {}

    /** @phpstan-impure */
    function invoke() {}

    /** @phpstan-impure */
    function invokeArgs() {}
}

class ReflectionParameter
{
    /**
     * @param array|object|string $function
     * @throws ReflectionException
     */
    function __construct() {}

    /** @return non-empty-string */
    function getName() {}

    /** @return int<0, max> */
    function getPosition() {}

    /** @phpstan-assert-if-true !null $this->getType() */
    function hasType() {}

    /** @throws ReflectionException */
    function getDefaultValue() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    function getAttributes() {}
}

class ReflectionType
{
    /** @return bool */
    function isBuiltin() {}
}

class ReflectionUnionType
{
    /** @return list<ReflectionNamedType|ReflectionIntersectionType> */
    function getTypes() {}
}

class ReflectionIntersectionType
{
    /** @return list<ReflectionNamedType> */
    function getTypes() {}
}

class ReflectionMethod
{
    /** @var class-string */
    public $class;

    /** @throws ReflectionException */
    function __construct() {}

    /** @throws ReflectionException */
    function getPrototype() {}

    /**
     * @throws ReflectionException
     * @phpstan-impure
     */
    function invoke() {}

    /**
     * @throws ReflectionException
     * @phpstan-impure
     */
    function invokeArgs() {}
}

/** @template-covariant T of object */
class ReflectionClass
{
    /** @var class-string<T> */
    public $name;

    /**
     * @param T|class-string<T> $objectOrClass
     * @throws ReflectionException
     */
    function __construct() {}

    /** @return class-string<T> */
    function getName() {}

    /** @return non-empty-string|false */
    function getFileName() {}

    /** @return int<1, max>|false */
    function getStartLine() {}

    /** @return int<1, max>|false */
    function getEndLine() {}

    /** @throws ReflectionException */
    function getMethod() {}

    /** @throws ReflectionException */
    function getProperty() {}

    /** @return list<ReflectionMethod> */
    function getMethods() {}

    /** @return list<ReflectionProperty> */
    function getProperties() {}

    /** @return array<string, mixed> */
    function getConstants() {}

    /** @return array<string, mixed> */
    function getStaticProperties() {}

    /** @return array<string, mixed> */
    function getDefaultProperties() {}

    /** @return list<ReflectionClassConstant> */
    function getReflectionConstants() {}

    /** @return array<class-string, ReflectionClass<object>> */
    function getInterfaces() {}

    /** @return array<class-string, ReflectionClass<object>> */
    function getTraits() {}

    /** @return list<class-string> */
    function getInterfaceNames() {}

    /** @return list<class-string> */
    function getTraitNames() {}

    /** @return array<string, string> */
    function getTraitAliases() {}

    /**
     * @return T
     * @throws ReflectionException
     * @phpstan-impure
     */
    function newInstance() {}

    /**
     * @return T
     * @throws ReflectionException
     * @phpstan-impure
     */
    function newInstanceWithoutConstructor() {}

    /**
     * @return T
     * @throws ReflectionException
     * @phpstan-impure
     */
    function newInstanceArgs() {}

    /**
     * @param callable(T): mixed $initializer
     * @return T
     * @phpstan-impure
     */
    function newLazyGhost() {}

    /**
     * @param callable(T): object $factory
     * @return T
     * @phpstan-impure
     */
    function newLazyProxy() {}

    /**
     * @template TObject of object
     * @param TObject $object
     * @return TObject
     */
    function initializeLazyObject() {}

    /**
     * @template TObject of object
     * @param TObject $object
     * @return TObject
     */
    function markLazyObjectAsInitialized() {}

    /** @return ReflectionClass<object>|false */
    function getParentClass() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    function getAttributes() {}
}

/**
 * @template-covariant T of object = object
 * @extends ReflectionClass<T>
 */
class ReflectionObject
{
    /** @param T $object */
    function __construct() {}
}

class ReflectionProperty
{
    /** @return non-empty-string */
    function getName() {}

    /** @var class-string */
    public $class;

    /** @throws ReflectionException */
    function __construct() {}

    /** @phpstan-impure */
    function getValue() {}

    /** @phpstan-assert-if-true !null $this->getType() */
    function hasType() {}

    /** @return array{get?: ReflectionMethod, set?: ReflectionMethod} */
    function getHooks() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    function getAttributes() {}
}

class ReflectionClassConstant
{
    /** @return non-empty-string */
    function getName() {}

    /** @throws ReflectionException */
    function __construct() {}

    /**
     * @template TAttribute of object = object
     * @param class-string<TAttribute>|null $name
     * @return list<ReflectionAttribute<TAttribute>>
     */
    function getAttributes() {}
}

class ReflectionExtension
{
    /** @throws ReflectionException */
    function __construct() {}

    /** @return array<string, ReflectionFunction> */
    function getFunctions() {}

    /** @return array<string, mixed> */
    function getConstants() {}

    /** @return array<string, string|null> */
    function getINIEntries() {}

    /** @return array<class-string, ReflectionClass<object>> */
    function getClasses() {}

    /** @return list<class-string> */
    function getClassNames() {}

    /** @return array<string, string> */
    function getDependencies() {}
}

/** @template-covariant T of object */
class ReflectionAttribute
{
    /** @return class-string<T> */
    function getName() {}

    /** @return T */
    function newInstance() {}
}

/**
 * @template-covariant T of UnitEnum
 * @extends ReflectionClass<T>
 */
class ReflectionEnum
{
    /**
     * @param T|class-string<T> $objectOrClass
     * @throws ReflectionException
     */
    function __construct() {}

    /**
     * @return (T is BackedEnum ? ReflectionEnumBackedCase : ReflectionEnumUnitCase)
     * @throws ReflectionException
     */
    function getCase() {}

    /** @return (T is BackedEnum ? list<ReflectionEnumBackedCase> : list<ReflectionEnumUnitCase>) */
    function getCases() {}

    /** @phpstan-assert-if-true !null $this->getBackingType() */
    function isBacked() {}
}
