//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/unreadable-type kphp/param-tag kphp/generic-tag kphp/function-tag kphp/ignored-tag
<?php
/**
 * @param ?int[] $a
 * @param $b tuple(int, shape(x: int, y?: string, ...))|null the text
 * @param callable(int, string):void $c
 * @param array<string, int> ...$d
 * @return boolean|string
 */
function readable($a, $b, $c, ...$d) { return ''; }

/**
 * @param list<int> $a //! error kphp/unreadable-type: T[] in place of list<T>
 * @param int|bool $b //! error kphp/unreadable-type: write that, or |boolean
 * @param int &$c //! error kphp/unreadable-type: remove the &
 * @param array{id: int} $d //! error kphp/unreadable-type: it stops at "{"
 * @param int $gone //! error kphp/param-tag: no parameter $gone
 * @param int $rest //! error kphp/param-tag: is variadic
 * @return shape(a: int, //! error kphp/unreadable-type: on this line
 *   b: int)
 */
function unreadable($a, $b, &$c, $d, ...$rest) {
  /** @var int */ //! error kphp/unreadable-type: names no variable
  echo 1;
  /** @var int */
  $fine = 1;
}

class Holder {
  /** @var tuple(int */ //! error kphp/unreadable-type: a closing bracket
  public $pair;

  /**
   * @kphp-infer cast
   * @param int[] $ids //! error kphp/param-tag: one primitive type
   */
  function cast($ids) {}
  /** @kphp-generic T1 T2 */ //! error kphp/generic-tag: with commas
  function spaced($a) {}
  /** @kphp-generic T: int */ //! error kphp/generic-tag: The bound of T
  function bounded($a) {}
  /** @kphp-generic ...T */ //! error kphp/generic-tag: needs a variadic parameter
  function packed($a) {}
  /** @kphp-template T $b */ //! error kphp/generic-tag: no parameter $b
  function templated($a) {}
  /** @kphp-color red */ //! error kphp/function-tag: has the colour red
  function coloured() {}
  /** @kphp-tracing level=3 */ //! error kphp/function-tag: 1 or 2
  function traced() {}
  /** @kphp-tracing aggregate="db calls" branch=1:"cached" level=2 */
  function summed() {}
  /** @kphp-pure-function */ //! error kphp/function-tag: only for KPHP's own
  function pure() {}
  /** @kphp-serializable */ //! warning kphp/ignored-tag: move it to a class
  function misplaced() {}
  /** @kphp-inline @kphp-sync */ //! warning kphp/ignored-tag: move @kphp-sync to its own line
  function crowded() {}
}

readable([], null, function ($n, $s) {});
unreadable([], 1, $c, []);
