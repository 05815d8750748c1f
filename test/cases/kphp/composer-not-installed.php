//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/
//- file: composer.json
{"require": {"php": ">=7.4", "acme/clock": "^1.0"}}
//- file: index.php
<?php
new Acme\Clock(); //! error kphp/unknown-class: run composer install
