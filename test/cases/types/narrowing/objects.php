//- only: dump-type syntax/ internal-error
<?php
use function PHPStan\dumpType;

interface Named {}
class Animal { public ?Animal $mother = null; public function owner(): ?string { return null; } public function feed(): void {} }
class Cat extends Animal {}
final class Stone {}

function instances(Animal|Stone|null $thing) {
    if ($thing instanceof Cat) {
        dumpType($thing); //= Cat
    } elseif ($thing instanceof Named) {
        dumpType($thing); //= Animal&Named
    }
    dumpType($thing); //= Animal|Stone|null
}

function members(?Animal $animal) {
    dumpType($animal?->mother?->owner()); //= string|null
    if ($animal?->mother === null) {
        dumpType($animal); //= Animal|null
        return;
    }
    dumpType($animal->mother); //= Animal
    if ($animal->owner() !== null) {
        dumpType($animal->owner()); //= string
    }
    $animal->feed();
    dumpType($animal->mother); //= Animal|null
}

class Shelter extends Animal {
    public function adopt() {
        if ($this instanceof Named) {
            dumpType($this); //= Named&$this(Shelter)
        }
        $this->mother ??= new Cat();
        dumpType($this->mother); //= Animal
    }
}

function duck(object $thing) {
    if (method_exists($thing, 'quack')) {
        dumpType($thing); //= hasMethod(quack)&object
    }
}

class Kennel {
    public function __construct(private readonly ?Animal $guest) {}
    public function clean(): void {
        if ($this->guest) {
            $this->clean();
            dumpType($this->guest); //= Animal
        }
    }
}

/** @param string $id */
function contradicted($id) {
    if (is_int($id)) {
        dumpType($id); //= int
    }
    dumpType($id); //= string
}
