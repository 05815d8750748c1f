<?php
// The bcmath extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

namespace {
    function bcadd(string $num1, string $num2, ?int $scale = null): string {}
    function bcsub(string $num1, string $num2, ?int $scale = null): string {}
    function bcmul(string $num1, string $num2, ?int $scale = null): string {}
    function bcdiv(string $num1, string $num2, ?int $scale = null): string {}
    function bcmod(string $num1, string $num2, ?int $scale = null): string {}

    /** @since 8.4 */
    function bcdivmod(string $num1, string $num2, ?int $scale = null): array {}

    function bcpowmod(string $num, string $exponent, string $modulus, ?int $scale = null): string {}
    function bcpow(string $num, string $exponent, ?int $scale = null): string {}
    function bcsqrt(string $num, ?int $scale = null): string {}
    function bccomp(string $num1, string $num2, ?int $scale = null): int {}

    /** @from 7.3 */
    function bcscale(?int $scale = null): int {}

    /** @before 7.3 */
    function bcscale(?int $scale): int {}

    /** @since 8.4 */
    function bcfloor(string $num): string {}

    /** @since 8.4 */
    function bcceil(string $num): string {}

    /** @since 8.4 */
    function bcround(string $num, int $precision = 0, RoundingMode $mode = RoundingMode::HalfAwayFromZero): string {}
}

namespace BcMath {
    /** @since 8.4 */
    final readonly class Number implements \Stringable
    {
        public readonly string $value;
        public readonly int $scale;
        public function __construct(string|int $num) {}
        public function add(\BcMath\Number|string|int $num, ?int $scale = null): \BcMath\Number {}
        public function sub(\BcMath\Number|string|int $num, ?int $scale = null): \BcMath\Number {}
        public function mul(\BcMath\Number|string|int $num, ?int $scale = null): \BcMath\Number {}
        public function div(\BcMath\Number|string|int $num, ?int $scale = null): \BcMath\Number {}
        public function mod(\BcMath\Number|string|int $num, ?int $scale = null): \BcMath\Number {}
        public function divmod(\BcMath\Number|string|int $num, ?int $scale = null): array {}
        public function powmod(\BcMath\Number|string|int $exponent, \BcMath\Number|string|int $modulus, ?int $scale = null): \BcMath\Number {}
        public function pow(\BcMath\Number|string|int $exponent, ?int $scale = null): \BcMath\Number {}
        public function sqrt(?int $scale = null): \BcMath\Number {}
        public function floor(): \BcMath\Number {}
        public function ceil(): \BcMath\Number {}
        public function round(int $precision = 0, \RoundingMode $mode = \RoundingMode::HalfAwayFromZero): \BcMath\Number {}
        public function compare(\BcMath\Number|string|int $num, ?int $scale = null): int {}
        public function __toString(): string {}
        public function __serialize(): array {}
        public function __unserialize(array $data): void {}
    }
}
