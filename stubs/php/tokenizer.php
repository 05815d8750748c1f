<?php
// The tokenizer extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

/** @var int */
const T_LNUMBER = UNKNOWN;

/** @var int */
const T_DNUMBER = UNKNOWN;

/** @var int */
const T_STRING = UNKNOWN;

/**
 * @var int
 * @since 8.0
 */
const T_NAME_FULLY_QUALIFIED = UNKNOWN;

/**
 * @var int
 * @since 8.0
 */
const T_NAME_RELATIVE = UNKNOWN;

/**
 * @var int
 * @since 8.0
 */
const T_NAME_QUALIFIED = UNKNOWN;

/** @var int */
const T_VARIABLE = UNKNOWN;

/** @var int */
const T_INLINE_HTML = UNKNOWN;

/** @var int */
const T_ENCAPSED_AND_WHITESPACE = UNKNOWN;

/** @var int */
const T_CONSTANT_ENCAPSED_STRING = UNKNOWN;

/** @var int */
const T_STRING_VARNAME = UNKNOWN;

/** @var int */
const T_NUM_STRING = UNKNOWN;

/** @var int */
const T_INCLUDE = UNKNOWN;

/** @var int */
const T_INCLUDE_ONCE = UNKNOWN;

/** @var int */
const T_EVAL = UNKNOWN;

/** @var int */
const T_REQUIRE = UNKNOWN;

/** @var int */
const T_REQUIRE_ONCE = UNKNOWN;

/** @var int */
const T_LOGICAL_OR = UNKNOWN;

/** @var int */
const T_LOGICAL_XOR = UNKNOWN;

/** @var int */
const T_LOGICAL_AND = UNKNOWN;

/** @var int */
const T_PRINT = UNKNOWN;

/** @var int */
const T_YIELD = UNKNOWN;

/** @var int */
const T_YIELD_FROM = UNKNOWN;

/** @var int */
const T_INSTANCEOF = UNKNOWN;

/** @var int */
const T_NEW = UNKNOWN;

/** @var int */
const T_CLONE = UNKNOWN;

/** @var int */
const T_EXIT = UNKNOWN;

/** @var int */
const T_IF = UNKNOWN;

/** @var int */
const T_ELSEIF = UNKNOWN;

/** @var int */
const T_ELSE = UNKNOWN;

/** @var int */
const T_ENDIF = UNKNOWN;

/** @var int */
const T_ECHO = UNKNOWN;

/** @var int */
const T_DO = UNKNOWN;

/** @var int */
const T_WHILE = UNKNOWN;

/** @var int */
const T_ENDWHILE = UNKNOWN;

/** @var int */
const T_FOR = UNKNOWN;

/** @var int */
const T_ENDFOR = UNKNOWN;

/** @var int */
const T_FOREACH = UNKNOWN;

/** @var int */
const T_ENDFOREACH = UNKNOWN;

/** @var int */
const T_DECLARE = UNKNOWN;

/** @var int */
const T_ENDDECLARE = UNKNOWN;

/** @var int */
const T_AS = UNKNOWN;

/** @var int */
const T_SWITCH = UNKNOWN;

/** @var int */
const T_ENDSWITCH = UNKNOWN;

/** @var int */
const T_CASE = UNKNOWN;

/** @var int */
const T_DEFAULT = UNKNOWN;

/**
 * @var int
 * @since 8.0
 */
const T_MATCH = UNKNOWN;

/** @var int */
const T_BREAK = UNKNOWN;

/** @var int */
const T_CONTINUE = UNKNOWN;

/** @var int */
const T_GOTO = UNKNOWN;

/** @var int */
const T_FUNCTION = UNKNOWN;

/**
 * @var int
 * @since 7.4
 */
const T_FN = UNKNOWN;

/** @var int */
const T_CONST = UNKNOWN;

/** @var int */
const T_RETURN = UNKNOWN;

/** @var int */
const T_TRY = UNKNOWN;

/** @var int */
const T_CATCH = UNKNOWN;

/** @var int */
const T_FINALLY = UNKNOWN;

/** @var int */
const T_THROW = UNKNOWN;

/** @var int */
const T_USE = UNKNOWN;

/** @var int */
const T_INSTEADOF = UNKNOWN;

/** @var int */
const T_GLOBAL = UNKNOWN;

/** @var int */
const T_STATIC = UNKNOWN;

/** @var int */
const T_ABSTRACT = UNKNOWN;

/** @var int */
const T_FINAL = UNKNOWN;

/** @var int */
const T_PRIVATE = UNKNOWN;

/** @var int */
const T_PROTECTED = UNKNOWN;

/** @var int */
const T_PUBLIC = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const T_PRIVATE_SET = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const T_PROTECTED_SET = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const T_PUBLIC_SET = UNKNOWN;

/**
 * @var int
 * @since 8.1
 */
const T_READONLY = UNKNOWN;

/** @var int */
const T_VAR = UNKNOWN;

/** @var int */
const T_UNSET = UNKNOWN;

/** @var int */
const T_ISSET = UNKNOWN;

/** @var int */
const T_EMPTY = UNKNOWN;

/** @var int */
const T_HALT_COMPILER = UNKNOWN;

/** @var int */
const T_CLASS = UNKNOWN;

/** @var int */
const T_TRAIT = UNKNOWN;

/** @var int */
const T_INTERFACE = UNKNOWN;

/**
 * @var int
 * @since 8.1
 */
const T_ENUM = UNKNOWN;

/** @var int */
const T_EXTENDS = UNKNOWN;

/** @var int */
const T_IMPLEMENTS = UNKNOWN;

/** @var int */
const T_NAMESPACE = UNKNOWN;

/** @var int */
const T_LIST = UNKNOWN;

/** @var int */
const T_ARRAY = UNKNOWN;

/** @var int */
const T_CALLABLE = UNKNOWN;

/** @var int */
const T_LINE = UNKNOWN;

/** @var int */
const T_FILE = UNKNOWN;

/** @var int */
const T_DIR = UNKNOWN;

/** @var int */
const T_CLASS_C = UNKNOWN;

/** @var int */
const T_TRAIT_C = UNKNOWN;

/** @var int */
const T_METHOD_C = UNKNOWN;

/** @var int */
const T_FUNC_C = UNKNOWN;

/**
 * @var int
 * @since 8.4
 */
const T_PROPERTY_C = UNKNOWN;

/** @var int */
const T_NS_C = UNKNOWN;

/**
 * @var int
 * @since 8.0
 */
const T_ATTRIBUTE = UNKNOWN;

/** @var int */
const T_PLUS_EQUAL = UNKNOWN;

/** @var int */
const T_MINUS_EQUAL = UNKNOWN;

/** @var int */
const T_MUL_EQUAL = UNKNOWN;

/** @var int */
const T_DIV_EQUAL = UNKNOWN;

/** @var int */
const T_CONCAT_EQUAL = UNKNOWN;

/** @var int */
const T_MOD_EQUAL = UNKNOWN;

/** @var int */
const T_AND_EQUAL = UNKNOWN;

/** @var int */
const T_OR_EQUAL = UNKNOWN;

/** @var int */
const T_XOR_EQUAL = UNKNOWN;

/** @var int */
const T_SL_EQUAL = UNKNOWN;

/** @var int */
const T_SR_EQUAL = UNKNOWN;

/**
 * @var int
 * @since 7.4
 */
const T_COALESCE_EQUAL = UNKNOWN;

/** @var int */
const T_BOOLEAN_OR = UNKNOWN;

/** @var int */
const T_BOOLEAN_AND = UNKNOWN;

/** @var int */
const T_IS_EQUAL = UNKNOWN;

/** @var int */
const T_IS_NOT_EQUAL = UNKNOWN;

/** @var int */
const T_IS_IDENTICAL = UNKNOWN;

/** @var int */
const T_IS_NOT_IDENTICAL = UNKNOWN;

/** @var int */
const T_IS_SMALLER_OR_EQUAL = UNKNOWN;

/** @var int */
const T_IS_GREATER_OR_EQUAL = UNKNOWN;

/** @var int */
const T_SPACESHIP = UNKNOWN;

/** @var int */
const T_SL = UNKNOWN;

/** @var int */
const T_SR = UNKNOWN;

/** @var int */
const T_INC = UNKNOWN;

/** @var int */
const T_DEC = UNKNOWN;

/** @var int */
const T_INT_CAST = UNKNOWN;

/** @var int */
const T_DOUBLE_CAST = UNKNOWN;

/** @var int */
const T_STRING_CAST = UNKNOWN;

/** @var int */
const T_ARRAY_CAST = UNKNOWN;

/** @var int */
const T_OBJECT_CAST = UNKNOWN;

/** @var int */
const T_BOOL_CAST = UNKNOWN;

/** @var int */
const T_UNSET_CAST = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const T_VOID_CAST = UNKNOWN;

/** @var int */
const T_OBJECT_OPERATOR = UNKNOWN;

/**
 * @var int
 * @since 8.0
 */
const T_NULLSAFE_OBJECT_OPERATOR = UNKNOWN;

/** @var int */
const T_DOUBLE_ARROW = UNKNOWN;

/** @var int */
const T_COMMENT = UNKNOWN;

/** @var int */
const T_DOC_COMMENT = UNKNOWN;

/** @var int */
const T_OPEN_TAG = UNKNOWN;

/** @var int */
const T_OPEN_TAG_WITH_ECHO = UNKNOWN;

/** @var int */
const T_CLOSE_TAG = UNKNOWN;

/** @var int */
const T_WHITESPACE = UNKNOWN;

/** @var int */
const T_START_HEREDOC = UNKNOWN;

/** @var int */
const T_END_HEREDOC = UNKNOWN;

/** @var int */
const T_DOLLAR_OPEN_CURLY_BRACES = UNKNOWN;

/** @var int */
const T_CURLY_OPEN = UNKNOWN;

/** @var int */
const T_PAAMAYIM_NEKUDOTAYIM = UNKNOWN;

/** @var int */
const T_NS_SEPARATOR = UNKNOWN;

/** @var int */
const T_ELLIPSIS = UNKNOWN;

/** @var int */
const T_COALESCE = UNKNOWN;

/** @var int */
const T_POW = UNKNOWN;

/** @var int */
const T_POW_EQUAL = UNKNOWN;

/**
 * @var int
 * @since 8.5
 */
const T_PIPE = UNKNOWN;

/**
 * @var int
 * @since 8.1
 */
const T_AMPERSAND_FOLLOWED_BY_VAR_OR_VARARG = UNKNOWN;

/**
 * @var int
 * @since 8.1
 */
const T_AMPERSAND_NOT_FOLLOWED_BY_VAR_OR_VARARG = UNKNOWN;

/**
 * @var int
 * @since 7.4
 */
const T_BAD_CHARACTER = UNKNOWN;

/** @var int */
const T_DOUBLE_COLON = UNKNOWN;

const TOKEN_PARSE = 1;
function token_get_all(string $code, int $flags = 0): array {}
function token_name(int $id): string {}

/** @since 8.0 */
class PhpToken implements Stringable
{
    public int $id;
    public string $text;
    public int $line;
    public int $pos;
    public static function tokenize(string $code, int $flags = 0): array {}
    final public function __construct(int $id, string $text, int $line = -1, int $pos = -1) {}
    public function is($kind): bool {}
    public function isIgnorable(): bool {}
    public function getTokenName(): ?string {}
    public function __toString(): string {}
}
