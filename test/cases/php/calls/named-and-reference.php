<?php
function box(int $width, int $height = 1) {}
function open(...$options) {}
function fill(array &$list) {}
function &shared(): array { static $list = []; return $list; }

function calls(array $list) {
  box(height: 1, width: 2);
  box(widht: 1); //! error php/named-argument: did you mean width?
  box(1, width: 2); //! error php/named-argument: passed twice
  open(anything: 1);
  fill($list);
  fill(shared());
  fill([]); //! error php/reference-argument
  end(explode(',', 'a,b')); //! warning php/reference-argument
  array_multisort($list, SORT_DESC);
}
