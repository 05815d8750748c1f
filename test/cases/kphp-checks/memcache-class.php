//- config: {"dialect": "kphp", "kphp": {"entries": ["index.php"]}}
//- only: kphp/
<?php
/** @kphp-memcache-class */
class NearCache {} //! related: The other class
/** @kphp-memcache-class */
class FarCache {} //! error kphp/redeclaration: Both NearCache and FarCache are @kphp-memcache-class
class Plain {}
