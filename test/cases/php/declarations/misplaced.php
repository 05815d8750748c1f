//- file: late.php
<?php
echo 1;
namespace App; //! error php/misplaced-statement
//- file: script.php
#!/usr/bin/env php
<?php
/** A comment may come first. */
declare(strict_types=1);
namespace App;
