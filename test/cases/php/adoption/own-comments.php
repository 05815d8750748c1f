<?php
missing(); // kphp-ls-ignore
missing(); // kphp-ls-ignore php/undefined-function -- loaded by the host
missing(); /* kphp-ls-ignore php/undefined-class */ //! error php/undefined-function
// kphp-ls-ignore php/undefined-class, php/undefined-constant

// Other comments may lie between.
new Missing(MISSING);
new Missing(); //! error php/undefined-class
# kphp-ls-ignore php/undefined-*
missing(MISSING);
// kphp-ls-ignore undefined-function
missing(); //! error php/undefined-function
echo 'kphp-ls-ignore', missing(); //! error php/undefined-function
/* kphp-ls-ignore-next-line */
missing();

// kphp-ls-ignore-file php/too-many-arguments
strlen('a', 'b');
