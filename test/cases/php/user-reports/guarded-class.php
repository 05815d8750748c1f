<?php
if (class_exists('Shop')) Shop::open();
// kphp-ls-ignore php/undefined-class
Shop::open();
Shop::open(); //! error php/undefined-class
