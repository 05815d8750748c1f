//- file: composer.json
{"require": {"php": "^8.1", "acme/http": "^1", "symfony/polyfill-php84": "^1"}, "autoload": {"psr-4": {"App\\": "src/"}}}
//- file: src/run.php
<?php
new Acme\Client(); //! warning php/undefined-class: run composer install
new App\Client(); //! error php/undefined-class
new App\Http\Client(); //! warning php/undefined-class: run composer install
array_any([], 'is_int');
json_validate('1'); //! error php/unavailable-builtin: needs PHP 8.3
new App\Promise\Queue(); //! warning php/undefined-class: run composer install
new App\Model\Order(); //! error php/undefined-class
//- file: src/Model/User.php
<?php
namespace App\Model;
class User {}
//- file: tests/Retry.php
<?php
namespace Acme;
class Retry extends Middleware\Base {} //! warning php/undefined-class: run composer install
