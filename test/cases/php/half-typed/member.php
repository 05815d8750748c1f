<?php
class User { public function save(int $id): int { return $id; } }

function typing(User $user): int {
  $kept = 1;
  $user-> //! error syntax/unexpected
}

function elsewhere(User $user) {
  $user->missing(); //! error php/undefined-method
}
