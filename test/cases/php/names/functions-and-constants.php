<?php
namespace App;

const LIMIT = 1;
define('App\DEFINED', 2);
function own() {}

own();
OWN();
echo strlen('a'), LIMIT, DEFINED, PHP_EOL, \App\LIMIT;
\own(); //! error php/undefined-function: Function own() is not defined
Sub\own(); //! error php/undefined-function: App\Sub\own()
echo limit; //! error php/undefined-constant
