//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/resumable
<?php
function slow(): int {
  sched_yield(); //! related: slow() calls sched_yield()
  return 1;
}

/** @kphp-sync */
function only_outside_forks(): int { return slow() + 1; }
/** @kphp-sync */
function inside_a_fork(): int { return slow(); } //! error kphp/resumable: is @kphp-sync but resumable

function by_reference(int &$total) { $total = slow(); } //! error kphp/resumable: $total by reference

function task(array $ids): int {
  $total = inside_a_fork();
  $total += (int)slow();
  $ids[] = slow();
  if (!slow() || slow()) $total = $total ? slow() : 0;
  echo slow(); //! error kphp/resumable: assign the result of slow() to a variable
  $total = slow() * 2; //! error kphp/resumable: in the middle of this statement
  by_reference($total);
  foreach ($ids as &$id) {} //! error kphp/resumable: cannot loop by reference
  array_map(function ($n) { return slow(); }, $ids); //! error kphp/resumable: A built-in cannot take the closure
  return $total;
}

class Queue implements ArrayAccess {
  public static $shared = [1];
  function offsetExists($offset): bool { return true; }
  function offsetGet($offset): mixed { return slow(); } //! error kphp/resumable: cannot wait or fork
  function offsetSet($offset, $value) {}
  function offsetUnset($offset) {}
}

function drain() {
  foreach (Queue::$shared as &$item) $item = slow(); //! error kphp/resumable: a reference into a shared array
  $own = [1];
  foreach ($own as &$each) $each = slow();
}

wait(fork(task([1]))); //! related: forks task()
only_outside_forks();
drain();
echo (new Queue())[0];
