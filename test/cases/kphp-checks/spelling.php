//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/spelling kphp/misplaced-comment kphp/unknown-tag kphp/tuple-literal
<?php
/** @kphp-serialisable */ //! error kphp/unknown-tag: the nearest is @kphp-serializable
function never_called(/** @var int */ $id, /** plain */ $rows) { //! error kphp/misplaced-comment
  $a = [TRUE, NULL, Array(), 0x1F, 017, (integer)$id];
  $b = True; //! error kphp/spelling: write true
  $c = 0o17; //! error kphp/spelling: write 017
  $d = (INT)$id; //! error kphp/spelling: write (int)
  $имя = 1; //! error kphp/spelling: only ASCII
  $e = "${rows[0]} {$rows[0]} ${id}"; //! error kphp/spelling: write {$a[…]}
  $f = [/** @see here */ 1, 2 /** @see there */]; //! error kphp/misplaced-comment
  $g = <<<TEXT
    fine
    TEXT;
  echo strlen(<<<TEXT
    refused
    TEXT); //! error kphp/spelling: only a semicolon
  if ($id) {
  } /** @todo */ else { //! error kphp/misplaced-comment
  }
  $h = tuple(); //! error kphp/tuple-literal: at least one element
  $i = shape([1]); //! error kphp/tuple-literal: needs a key
  $j = shape([$id => 1, 'a' => 1, "a" => 2]); //! error kphp/tuple-literal: literal or a constant //! error kphp/tuple-literal: twice
}
