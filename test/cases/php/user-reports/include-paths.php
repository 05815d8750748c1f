//- config: {"includePaths": ["core"]}
//- file: core/plugin.php
<?php
function add_action(string $hook, callable $callback) { not_checked(); }
//- file: index.php
<?php
add_action('init', 'time');
add_action('init'); //! error php/too-few-arguments
