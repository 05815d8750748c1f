//- config: {"level": 1}
<?php
/** @param 'asc'|'desc' $order */
function sorted(string $order): void {}

sorted('asc');
sorted('up'); //! error php/argument-type: Cannot pass 'up' to 'asc'|'desc'
