<?php
$codes = [
  1 => 'a', //! related: earlier value
  'same' => 0,
  '01' => 'b',
  'same' => 0,
  '1' => 'c', //! warning php/duplicate-key
];
['a' => $first, 'a' => $second] = $codes;
