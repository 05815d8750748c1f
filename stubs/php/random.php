<?php
// The random extension, generated from PHP's reflection. Do not edit: see stubs/README.md.

namespace {
    /** @since 7.1 */
    const MT_RAND_MT19937 = 0;

    /**
     * @since 7.1
     * @deprecated 8.3 as it uses a biased non-standard variant of Mt19937
     */
    const MT_RAND_PHP = 1;

    /** @deprecated 8.4 use \Random\Randomizer::getFloat() instead */
    function lcg_value(): float {}

    /** @from 8.3 */
    function mt_srand(?int $seed = null, int $mode = MT_RAND_MT19937): void {}

    /**
     * @from 8.1
     * @before 8.3
     */
    function mt_srand(int $seed = UNKNOWN, int $mode = MT_RAND_MT19937): void {}

    /**
     * @from 7.1
     * @before 8.1
     */
    function mt_srand(int $seed = 0, int $mode = MT_RAND_MT19937): void {}

    /** @before 7.1 */
    function mt_srand(int $seed = 0): void {}

    /** @from 8.3 */
    function srand(?int $seed = null, int $mode = MT_RAND_MT19937): void {}

    /**
     * @from 8.1
     * @before 8.3
     */
    function srand(int $seed = UNKNOWN, int $mode = MT_RAND_MT19937): void {}

    /**
     * @from 7.1
     * @before 8.1
     */
    function srand(int $seed = 0, int $mode = MT_RAND_MT19937): void {}

    /** @before 7.1 */
    function srand(int $seed = 0): void {}

    function rand(int $min = UNKNOWN, int $max = UNKNOWN): int {}
    function mt_rand(int $min = UNKNOWN, int $max = UNKNOWN): int {}
    function mt_getrandmax(): int {}
    function getrandmax(): int {}
    function random_bytes(int $length): string {}
    function random_int(int $min, int $max): int {}
}

namespace Random {
    /** @since 8.2 */
    interface Engine
    {
        public function generate(): string;
    }

    /** @since 8.2 */
    interface CryptoSafeEngine extends \Random\Engine {}

    /** @since 8.2 */
    class RandomError extends \Error {}

    /** @since 8.2 */
    class BrokenRandomEngineError extends \Random\RandomError {}

    /** @since 8.2 */
    class RandomException extends \Exception {}

    /** @since 8.2 */
    final class Randomizer
    {
        public readonly \Random\Engine $engine;
        public function __construct(?\Random\Engine $engine = null) {}
        public function nextInt(): int {}

        /** @since 8.3 */
        public function nextFloat(): float {}

        /** @since 8.3 */
        public function getFloat(float $min, float $max, \Random\IntervalBoundary $boundary = \Random\IntervalBoundary::ClosedOpen): float {}

        public function getInt(int $min, int $max): int {}
        public function getBytes(int $length): string {}

        /** @since 8.3 */
        public function getBytesFromString(string $string, int $length): string {}

        public function shuffleArray(array $array): array {}
        public function shuffleBytes(string $bytes): string {}
        public function pickArrayKeys(array $array, int $num): array {}
        public function __serialize(): array {}
        public function __unserialize(array $data): void {}
    }

    /** @since 8.3 */
    enum IntervalBoundary
    {
        case ClosedOpen;
        case ClosedClosed;
        case OpenClosed;
        case OpenOpen;
    }
}

namespace Random\Engine {
    /** @since 8.2 */
    final class Mt19937 implements \Random\Engine
    {
        public function __construct(?int $seed = null, int $mode = MT_RAND_MT19937) {}
        public function generate(): string {}
        public function __serialize(): array {}
        public function __unserialize(array $data): void {}
        public function __debugInfo(): array {}
    }

    /** @since 8.2 */
    final class PcgOneseq128XslRr64 implements \Random\Engine
    {
        public function __construct(string|int|null $seed = null) {}
        public function generate(): string {}
        public function jump(int $advance): void {}
        public function __serialize(): array {}
        public function __unserialize(array $data): void {}
        public function __debugInfo(): array {}
    }

    /** @since 8.2 */
    final class Xoshiro256StarStar implements \Random\Engine
    {
        public function __construct(string|int|null $seed = null) {}
        public function generate(): string {}
        public function jump(): void {}
        public function jumpLong(): void {}
        public function __serialize(): array {}
        public function __unserialize(array $data): void {}
        public function __debugInfo(): array {}
    }

    /** @since 8.2 */
    final class Secure implements \Random\CryptoSafeEngine
    {
        public function generate(): string {}
    }
}
