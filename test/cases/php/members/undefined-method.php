<?php
class User { public function name() {} }
class Admin extends User { public function grant() {} }
class Proxy { public function __call($name, $args) {} }
/** @method int size() */
class Tagged {}
interface Repository { public function find(); }
trait Greets { public function greet() { return $this->fromTheUser(); } }

function calls(User $user, Proxy $proxy, Tagged $tagged, Repository $repository, User|Proxy $either, DateTime $date) {
  $user->nmae();
  //     ^^^^ error php/undefined-method: User::nmae() is not defined; did you mean name?
  $user->NAME();
  $user->grant();
  (new User())->grant(); //! error php/undefined-method
  User::grant(); //! error php/undefined-method
  $proxy->anything();
  $tagged->size();
  $repository->save(); //! error php/undefined-method
  $either->other();
  $date->formt('Y'); //! warning php/undefined-method: did you mean format?
  if (method_exists($user, 'extra')) $user->extra();
}

/** @param User $user */
function documented($user) {
  $user->nmae(); //! warning php/undefined-method
}

function isHttpError(Throwable $e): bool { return $e->getCode() > 400; }

function status(Throwable $e, DOMNode $node) {
  $node->getAttribute('id');
  return isHttpError($e) ? $e->getStatusCode() : 500;
}
