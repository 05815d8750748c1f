//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/
//- file: composer.json
{"require": {"php": ">=7.4", "ext-json": "*"}}
//- file: index.php
<?php
new Acme\Clock(); //! error kphp/unknown-class: check its name and case
