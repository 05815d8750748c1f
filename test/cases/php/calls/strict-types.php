<?php
declare(strict_types=1);

function id(int $id) {}
function ratio(float $ratio) {}

id('12'); //! error php/argument-type: Cannot pass string to int $id of id(); cast it with (int)
ratio(1);
strlen(null); //! error php/argument-type
