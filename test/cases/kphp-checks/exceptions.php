//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/must-not-throw kphp/throws-list kphp/no-return kphp/unused-result
<?php
function fail() {
  throw new RangeException('no'); //! related: fail() throws
}

/** @kphp-should-not-throw */
function guarded() { try { fail(); } catch (RuntimeException $e) {} }
/** @kphp-should-not-throw */
function leaking() { try { fail(); } catch (LogicException $e) {} } //! error kphp/must-not-throw: RangeException can leave leaking()
/** @kphp-throws RangeException */
function listed() { fail(); }
/** @kphp-throws Exception */
function vague() { fail(); } //! error kphp/throws-list: write @kphp-throws RangeException

class Handle { function __clone() { fail(); } } //! error kphp/must-not-throw: Handle::__clone()

/** @kphp-no-return */
function stop(int $code) {
  if ($code > 0) exit($code);
  die();
}
/** @kphp-no-return */
function maybe_stop(int $code) { //! error kphp/no-return: can reach its end
  if ($code > 0) exit($code);
}

/** @kphp-warn-unused-result */
function save(): bool { return true; }

guarded();
leaking();
listed();
vague();
$copy = clone new Handle();
register_shutdown_function(function () { fail(); }); //! error kphp/must-not-throw: given to register_shutdown_function()
array_map(function ($n) { fail(); return $n; }, [1]);
$saved = save();
fork(save());
save(); //! error kphp/unused-result
if (rand()) stop(1);
maybe_stop(1);
