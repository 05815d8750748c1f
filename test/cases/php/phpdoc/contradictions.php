<?php
class User {}
class Admin extends User {}
class Post {}

class Service {
  /** @var string */ //! warning php/phpdoc-conflict: $count
  public int $count = 0;

  /**
   * @param Post $user //! warning php/phpdoc-conflict: the type Post, but it is declared as User
   * @param Admin $narrower
   * @param int|null $partly
   * @param int $ratio
   * @param User[] $users
   * @param string[] $names
   * @return bool //! warning php/phpdoc-conflict: the result
   */
  public function run(User $user, User $narrower, int $partly, float $ratio, Traversable $users, string ...$names): void {}

  /** @param int $idd */ //! warning php/phpdoc-parameter: did you mean $id?
  public function find($id) {}

  /** @param mixed $values */
  public function all() { return func_get_args(); }

  /** @return Unknown */
  public function quietAtLevelZero() {}
}
