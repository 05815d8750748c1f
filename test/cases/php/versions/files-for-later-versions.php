//- config: {"phpVersion": "7.4"}
//- file: src/Php81/Status.php
<?php
enum Status {} //! warning php/unavailable-syntax
//- file: src/Period.php
<?php
enum Length {} //! error php/unavailable-syntax
function bounds(DatePeriod $period): array {
  return [
    $period->start,
    $period->include_end_date, //! warning php/unavailable-builtin
  ];
}
