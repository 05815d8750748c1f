//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/file-layout
//- file: index.php
<?php
/** @kphp-strict-types-enable */
declare(strict_types=1);
/** @author someone */
namespace App;

use Lib\Clock;
use Lib\{Map, Set}; //! error kphp/file-layout: no group use
use function strlen; //! error kphp/file-layout: cannot import a function

require_once 'braced.php';
require_once 'two.php';
require_once 'trait.php';
//- file: braced.php
<?php
declare(ticks=1); //! error kphp/file-layout: declare(ticks)
namespace Braced {} //! error kphp/file-layout: with braces
//- file: two.php
<?php
namespace One;
namespace Two; //! error kphp/file-layout: one namespace
//- file: trait.php
<?php
use Lib\Clock; //! related: The import
trait Timed {} //! error kphp/file-layout: a file with a trait
