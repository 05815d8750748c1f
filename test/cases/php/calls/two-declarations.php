//- file: a/compat.php
<?php
function translate() {}
//- file: b/real.php
<?php
function translate($text, $domain) {}
//- file: index.php
<?php
translate('a');
