<?php
// Prints what the running PHP declares, as the JSON that reflection.ts describes. Runs on PHP 7.2 and later.

error_reporting(0);

function describe_value($value)
{
    if (is_int($value)) {
        return ['type' => 'int', 'text' => $value === PHP_INT_MIN ? 'PHP_INT_MIN' : (string) $value];
    }
    if (is_string($value) && preg_match('/[^\x20-\x7e]/', $value)) {
        $escape = function ($match) {
            $named = ["\n" => '\n', "\r" => '\r', "\t" => '\t', '"' => '\"', '\\' => '\\\\', '$' => '\$'];
            return $named[$match[0]] ?? sprintf('\x%02x', ord($match[0]));
        };
        return ['type' => 'string', 'text' => '"' . preg_replace_callback('/[^\x20-\x7e]|["\\\\$]/', $escape, $value) . '"'];
    }
    if (is_string($value) || is_bool($value) || is_float($value)) {
        return ['type' => is_string($value) ? 'string' : (is_bool($value) ? 'bool' : 'float'), 'text' => var_export($value, true)];
    }
    if (is_array($value)) {
        return ['type' => 'array', 'text' => '[]'];
    }
    return ['type' => $value === null ? 'null' : 'resource', 'text' => 'null'];
}

function describe_type($type)
{
    if ($type === null) {
        return null;
    }
    return PHP_VERSION_ID >= 80000 ? (string) $type : ($type->allowsNull() ? '?' : '') . $type->getName();
}

function describe_deprecation($reflector)
{
    if (!method_exists($reflector, 'isDeprecated') || !$reflector->isDeprecated()) {
        return null;
    }
    $attributes = method_exists($reflector, 'getAttributes') ? $reflector->getAttributes('Deprecated') : [];
    $arguments = $attributes ? $attributes[0]->getArguments() : [];
    return ['since' => $arguments['since'] ?? null, 'reason' => $arguments['message'] ?? ''];
}

function describe_parameter(ReflectionParameter $parameter)
{
    // Only the printed form keeps a default as it was written, with its constants unevaluated.
    $hasDefault = PHP_VERSION_ID >= 80000 && preg_match('/\$\w+ = (.*) \]$/s', (string) $parameter, $default) && $default[1] !== '<default>';
    return [
        'name' => $parameter->getName(),
        'type' => describe_type($parameter->getType()),
        'default' => $hasDefault ? $default[1] : null,
        'isOptional' => $parameter->isOptional(),
        'isVariadic' => $parameter->isVariadic(),
        'passing' => $parameter->isPassedByReference() ? ($parameter->canBePassedByValue() ? 'either' : 'reference') : 'value',
    ];
}

function describe_function(ReflectionFunctionAbstract $function)
{
    $isTentative = PHP_VERSION_ID >= 80100 && $function->hasTentativeReturnType();
    return [
        'name' => $function->getName(),
        'modifiers' => $function instanceof ReflectionMethod ? Reflection::getModifierNames($function->getModifiers()) : [],
        'params' => array_map('describe_parameter', $function->getParameters()),
        'type' => describe_type($isTentative ? $function->getTentativeReturnType() : $function->getReturnType()),
        'isTentative' => $isTentative,
        'deprecation' => describe_deprecation($function),
    ];
}

function describe_property(ReflectionProperty $property)
{
    return [
        'name' => $property->getName(),
        'modifiers' => Reflection::getModifierNames($property->getModifiers()),
        'type' => PHP_VERSION_ID >= 70400 ? describe_type($property->getType()) : null,
    ];
}

function describe_class_constant(ReflectionClassConstant $constant)
{
    $isEnumCase = PHP_VERSION_ID >= 80100 && $constant->isEnumCase();
    return [
        'name' => $constant->getName(),
        'value' => describe_value($isEnumCase ? $constant->getValue()->value ?? null : $constant->getValue()),
        'isEnumCase' => $isEnumCase,
        'deprecation' => describe_deprecation($constant),
    ];
}

function describe_class(ReflectionClass $class)
{
    $own = function (array $members, $describe) use ($class) {
        return array_map($describe, array_values(array_filter($members, function ($member) use ($class) {
            return $member->getDeclaringClass()->getName() === $class->getName();
        })));
    };
    $inherited = $class->getParentClass() ? $class->getParentClass()->getInterfaceNames() : [];
    foreach ($class->getInterfaces() as $interface) {
        $inherited = array_merge($inherited, $interface->getInterfaceNames());
    }
    $isEnum = PHP_VERSION_ID >= 80100 && $class->isEnum();
    $attributes = PHP_VERSION_ID >= 80000 ? $class->getAttributes() : [];
    return [
        'name' => $class->getName(),
        'kind' => $class->isInterface() ? 'interface' : ($isEnum ? 'enum' : ($class->isTrait() ? 'trait' : 'class')),
        'modifiers' => Reflection::getModifierNames($class->getModifiers()),
        'attributes' => array_map(function ($attribute) { return $attribute->getName(); }, $attributes),
        'parent' => $class->getParentClass() ? $class->getParentClass()->getName() : null,
        'interfaces' => array_values(array_diff($class->getInterfaceNames(), $inherited)),
        'constants' => $own($class->getReflectionConstants(), 'describe_class_constant'),
        'properties' => $own($class->getProperties(), 'describe_property'),
        'methods' => $own($class->getMethods(), 'describe_function'),
    ];
}

/** Before PHP 8.4, fetching a constant is the only way to learn that it is deprecated. */
function describe_constant($name, $value)
{
    $deprecation = null;
    set_error_handler(function () use (&$deprecation) {
        $deprecation = ['since' => null, 'reason' => ''];
    }, E_DEPRECATED);
    constant($name);
    restore_error_handler();
    if (PHP_VERSION_ID >= 80500) {
        $deprecation = describe_deprecation(new ReflectionConstant($name));
    }
    return ['name' => $name, 'value' => describe_value($value), 'deprecation' => $deprecation];
}

$extensions = [];
foreach (get_loaded_extensions() as $name) {
    $extension = new ReflectionExtension($name);
    $classes = [];
    foreach ($extension->getClasses() as $class) {
        $classes[$class->getName()] = describe_class($class);
    }
    $constants = $extension->getConstants();
    $extensions[] = [
        'name' => $name,
        'functions' => array_map('describe_function', array_values($extension->getFunctions())),
        'constants' => array_map('describe_constant', array_keys($constants), $constants),
        'classes' => array_values($classes),
    ];
}
echo json_encode(['version' => PHP_VERSION_ID - PHP_RELEASE_VERSION, 'extensions' => $extensions]);
