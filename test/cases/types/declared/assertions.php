//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

class Check {
    /**
     * @template T
     * @param class-string<T> $class
     * @psalm-assert T $value
     */
    public static function instance(mixed $value, string $class): void {}

    /** @phpstan-assert-if-true non-empty-string $value */
    public static function isFilled(mixed $value): bool { return true; }
}

class Form {
    public ?string $error = null;
    /** @phpstan-assert-if-false !null $this->error */
    public function isValid(): bool { return true; }
}

function assertions(mixed $value, ?string $text, Form $form) {
    Check::instance($value, Form::class);
    dumpType($value); //= Form
    if (Check::isFilled($text)) {
        dumpType($text); //= non-empty-string
    } else {
        dumpType($text); //= ''|null
    }
    if (!$form->isValid()) {
        dumpType($form->error); //= string
    }
}
