//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/unsupported-statement
<?php
function never_called(array $rows) {
  goto done; //! error kphp/unsupported-statement: no goto
  done: //! error kphp/unsupported-statement: no labels
  if ($rows): //! error kphp/unsupported-statement: use braces
    echo 1;
  endif;
  foreach ($rows as $key => [$a, $b]) {} //! error kphp/unsupported-statement: unpack it in the body
  foreach ($rows as $rows[0]) {} //! error kphp/unsupported-statement: plain variables
  foreach ($rows as [$a, $b]) $endif = $a;
  try {
    echo 1;
  } catch (LogicException | RuntimeException $e) { //! error kphp/unsupported-statement: one class
  } catch (Exception) { //! error kphp/unsupported-statement: needs a variable
  } finally { //! error kphp/unsupported-statement: no finally
  }
}
