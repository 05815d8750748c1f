<?php
// The tidy extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

const TIDY_NODETYPE_ROOT = 0;
const TIDY_NODETYPE_DOCTYPE = 1;
const TIDY_NODETYPE_COMMENT = 2;
const TIDY_NODETYPE_PROCINS = 3;
const TIDY_NODETYPE_TEXT = 4;
const TIDY_NODETYPE_START = 5;
const TIDY_NODETYPE_END = 6;
const TIDY_NODETYPE_STARTEND = 7;
const TIDY_NODETYPE_CDATA = 8;
const TIDY_NODETYPE_SECTION = 9;
const TIDY_NODETYPE_ASP = 10;
const TIDY_NODETYPE_JSTE = 11;
const TIDY_NODETYPE_PHP = 12;
const TIDY_NODETYPE_XMLDECL = 13;
const TIDY_TAG_UNKNOWN = 0;
const TIDY_TAG_A = 1;
const TIDY_TAG_ABBR = 2;
const TIDY_TAG_ACRONYM = 3;
const TIDY_TAG_ADDRESS = 4;
const TIDY_TAG_ALIGN = 5;
const TIDY_TAG_APPLET = 6;
const TIDY_TAG_AREA = 7;
const TIDY_TAG_B = 8;
const TIDY_TAG_BASE = 9;
const TIDY_TAG_BASEFONT = 10;
const TIDY_TAG_BDO = 11;
const TIDY_TAG_BGSOUND = 12;
const TIDY_TAG_BIG = 13;
const TIDY_TAG_BLINK = 14;
const TIDY_TAG_BLOCKQUOTE = 15;
const TIDY_TAG_BODY = 16;
const TIDY_TAG_BR = 17;
const TIDY_TAG_BUTTON = 18;
const TIDY_TAG_CAPTION = 19;
const TIDY_TAG_CENTER = 20;
const TIDY_TAG_CITE = 21;
const TIDY_TAG_CODE = 22;
const TIDY_TAG_COL = 23;
const TIDY_TAG_COLGROUP = 24;
const TIDY_TAG_COMMENT = 25;
const TIDY_TAG_DD = 26;
const TIDY_TAG_DEL = 27;
const TIDY_TAG_DFN = 28;
const TIDY_TAG_DIR = 29;
const TIDY_TAG_DIV = 30;
const TIDY_TAG_DL = 31;
const TIDY_TAG_DT = 32;
const TIDY_TAG_EM = 33;
const TIDY_TAG_EMBED = 34;
const TIDY_TAG_FIELDSET = 35;
const TIDY_TAG_FONT = 36;
const TIDY_TAG_FORM = 37;
const TIDY_TAG_FRAME = 38;
const TIDY_TAG_FRAMESET = 39;
const TIDY_TAG_H1 = 40;
const TIDY_TAG_H2 = 41;
const TIDY_TAG_H3 = 42;
const TIDY_TAG_H4 = 43;
const TIDY_TAG_H5 = 44;
const TIDY_TAG_H6 = 45;
const TIDY_TAG_HEAD = 46;
const TIDY_TAG_HR = 47;
const TIDY_TAG_HTML = 48;
const TIDY_TAG_I = 49;
const TIDY_TAG_IFRAME = 50;
const TIDY_TAG_ILAYER = 51;
const TIDY_TAG_IMG = 52;
const TIDY_TAG_INPUT = 53;
const TIDY_TAG_INS = 54;
const TIDY_TAG_ISINDEX = 55;
const TIDY_TAG_KBD = 56;
const TIDY_TAG_KEYGEN = 57;
const TIDY_TAG_LABEL = 58;
const TIDY_TAG_LAYER = 59;
const TIDY_TAG_LEGEND = 60;
const TIDY_TAG_LI = 61;
const TIDY_TAG_LINK = 62;
const TIDY_TAG_LISTING = 63;
const TIDY_TAG_MAP = 64;
const TIDY_TAG_MARQUEE = 66;
const TIDY_TAG_MENU = 67;
const TIDY_TAG_META = 68;
const TIDY_TAG_MULTICOL = 69;
const TIDY_TAG_NOBR = 70;
const TIDY_TAG_NOEMBED = 71;
const TIDY_TAG_NOFRAMES = 72;
const TIDY_TAG_NOLAYER = 73;
const TIDY_TAG_NOSAVE = 74;
const TIDY_TAG_NOSCRIPT = 75;
const TIDY_TAG_OBJECT = 76;
const TIDY_TAG_OL = 77;
const TIDY_TAG_OPTGROUP = 78;
const TIDY_TAG_OPTION = 79;
const TIDY_TAG_P = 80;
const TIDY_TAG_PARAM = 81;
const TIDY_TAG_PLAINTEXT = 83;
const TIDY_TAG_PRE = 84;
const TIDY_TAG_Q = 85;
const TIDY_TAG_RB = 86;
const TIDY_TAG_RBC = 87;
const TIDY_TAG_RP = 88;
const TIDY_TAG_RT = 89;
const TIDY_TAG_RTC = 90;
const TIDY_TAG_RUBY = 91;
const TIDY_TAG_S = 92;
const TIDY_TAG_SAMP = 93;
const TIDY_TAG_SCRIPT = 94;
const TIDY_TAG_SELECT = 95;
const TIDY_TAG_SERVER = 96;
const TIDY_TAG_SERVLET = 97;
const TIDY_TAG_SMALL = 98;
const TIDY_TAG_SPACER = 99;
const TIDY_TAG_SPAN = 100;
const TIDY_TAG_STRIKE = 101;
const TIDY_TAG_STRONG = 102;
const TIDY_TAG_STYLE = 103;
const TIDY_TAG_SUB = 104;
const TIDY_TAG_SUP = 105;
const TIDY_TAG_TABLE = 107;
const TIDY_TAG_TBODY = 108;
const TIDY_TAG_TD = 109;
const TIDY_TAG_TEXTAREA = 110;
const TIDY_TAG_TFOOT = 111;
const TIDY_TAG_TH = 112;
const TIDY_TAG_THEAD = 113;
const TIDY_TAG_TITLE = 114;
const TIDY_TAG_TR = 115;
const TIDY_TAG_TT = 116;
const TIDY_TAG_U = 117;
const TIDY_TAG_UL = 118;
const TIDY_TAG_VAR = 119;
const TIDY_TAG_WBR = 120;
const TIDY_TAG_XMP = 121;
const TIDY_TAG_ARTICLE = 123;
const TIDY_TAG_ASIDE = 124;
const TIDY_TAG_AUDIO = 125;
const TIDY_TAG_BDI = 126;
const TIDY_TAG_CANVAS = 127;
const TIDY_TAG_COMMAND = 128;
const TIDY_TAG_DATALIST = 129;
const TIDY_TAG_DETAILS = 130;
const TIDY_TAG_DIALOG = 131;
const TIDY_TAG_FIGCAPTION = 132;
const TIDY_TAG_FIGURE = 133;
const TIDY_TAG_FOOTER = 134;
const TIDY_TAG_HEADER = 135;
const TIDY_TAG_HGROUP = 136;
const TIDY_TAG_MAIN = 137;
const TIDY_TAG_MARK = 138;
const TIDY_TAG_MENUITEM = 139;
const TIDY_TAG_METER = 140;
const TIDY_TAG_NAV = 141;
const TIDY_TAG_OUTPUT = 142;
const TIDY_TAG_PROGRESS = 143;
const TIDY_TAG_SECTION = 144;
const TIDY_TAG_SOURCE = 145;
const TIDY_TAG_SUMMARY = 146;
const TIDY_TAG_TEMPLATE = 147;
const TIDY_TAG_TIME = 148;
const TIDY_TAG_TRACK = 149;
const TIDY_TAG_VIDEO = 150;
function tidy_parse_string(string $string, array|string|null $config = null, ?string $encoding = null): tidy|false {}
function tidy_get_error_buffer(tidy $tidy): string|false {}
function tidy_get_output(tidy $tidy): string {}
function tidy_parse_file(string $filename, array|string|null $config = null, ?string $encoding = null, bool $useIncludePath = false): tidy|false {}
function tidy_clean_repair(tidy $tidy): bool {}
function tidy_repair_string(string $string, array|string|null $config = null, ?string $encoding = null): string|false {}
function tidy_repair_file(string $filename, array|string|null $config = null, ?string $encoding = null, bool $useIncludePath = false): string|false {}
function tidy_diagnose(tidy $tidy): bool {}
function tidy_get_release(): string {}
function tidy_get_opt_doc(tidy $tidy, string $option): string|false {}
function tidy_get_config(tidy $tidy): array {}
function tidy_get_status(tidy $tidy): int {}
function tidy_get_html_ver(tidy $tidy): int {}
function tidy_is_xhtml(tidy $tidy): bool {}
function tidy_is_xml(tidy $tidy): bool {}
function tidy_error_count(tidy $tidy): int {}
function tidy_warning_count(tidy $tidy): int {}
function tidy_access_count(tidy $tidy): int {}
function tidy_config_count(tidy $tidy): int {}
function tidy_getopt(tidy $tidy, string $option): string|int|bool {}
function tidy_get_root(tidy $tidy): ?tidyNode {}
function tidy_get_html(tidy $tidy): ?tidyNode {}
function tidy_get_head(tidy $tidy): ?tidyNode {}
function tidy_get_body(tidy $tidy): ?tidyNode {}

class tidy
{
    public ?string $errorBuffer;
    public ?string $value;
    public function __construct(?string $filename = null, array|string|null $config = null, ?string $encoding = null, bool $useIncludePath = false) {}

    /** @tentative-return */
    public function getOpt(string $option): string|int|bool {}

    /** @tentative-return */
    public function cleanRepair(): bool {}

    /** @tentative-return */
    public function parseFile(string $filename, array|string|null $config = null, ?string $encoding = null, bool $useIncludePath = false): bool {}

    /** @tentative-return */
    public function parseString(string $string, array|string|null $config = null, ?string $encoding = null): bool {}

    /** @tentative-return */
    public static function repairString(string $string, array|string|null $config = null, ?string $encoding = null): string|false {}

    /** @tentative-return */
    public static function repairFile(string $filename, array|string|null $config = null, ?string $encoding = null, bool $useIncludePath = false): string|false {}

    /** @tentative-return */
    public function diagnose(): bool {}

    /** @tentative-return */
    public function getRelease(): string {}

    /** @tentative-return */
    public function getConfig(): array {}

    /** @tentative-return */
    public function getStatus(): int {}

    /** @tentative-return */
    public function getHtmlVer(): int {}

    /** @tentative-return */
    public function getOptDoc(string $option): string|false {}

    /** @tentative-return */
    public function isXhtml(): bool {}

    /** @tentative-return */
    public function isXml(): bool {}

    /** @tentative-return */
    public function root(): ?tidyNode {}

    /** @tentative-return */
    public function head(): ?tidyNode {}

    /** @tentative-return */
    public function html(): ?tidyNode {}

    /** @tentative-return */
    public function body(): ?tidyNode {}
}

final class tidyNode
{
    public readonly string $value;
    public readonly string $name;
    public readonly int $type;
    public readonly int $line;
    public readonly int $column;
    public readonly bool $proprietary;
    public readonly ?int $id;
    public readonly ?array $attribute;
    public readonly ?array $child;
    private function __construct() {}
    public function hasChildren(): bool {}
    public function hasSiblings(): bool {}
    public function isComment(): bool {}
    public function isHtml(): bool {}
    public function isText(): bool {}
    public function isJste(): bool {}
    public function isAsp(): bool {}
    public function isPhp(): bool {}
    public function getParent(): ?tidyNode {}
}
