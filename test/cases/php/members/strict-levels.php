//- config: {"level": 3}
<?php
class User { public string $name = ''; public function save(): void {} }
class Admin extends User { public function grant(): void {} }

function calls(User $user, ?User $maybe, User|false $found, mixed $anything): void {
  $user->grant(); //! error php/undefined-method
  echo $maybe?->name, $maybe->name ?? '';
  $maybe->save(); //! error php/null-access: when User|null is null
  $found->save(); //! error php/non-object-access: is
  $anything->first()->second(); //! error php/mixed-access: first()
}
