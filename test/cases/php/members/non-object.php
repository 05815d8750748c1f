<?php
/** @param string $documented */
function uses(string $text, array $list, ?DateTime $date, $documented) {
  $text->trim(); //! error php/non-object-access: Cannot call trim() on string
  echo $list->size; //! warning php/non-object-access
  echo $list->size ?? 0;
  $date->format('Y');
  $documented->trim();
  if ($date === null) $date->format('Y'); //! error php/non-object-access: on null
}
